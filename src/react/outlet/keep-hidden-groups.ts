import type { IdGroup } from '../../protocol/store.js';
import { isContributorHidden } from '../../store/contribution.js';
import { winnerOf } from '../../store/id-group.js';

/** The groups of `now`, and those of `before` whose contributors are hidden, in their old places. */
export function keepHiddenGroups(
  before: readonly IdGroup[],
  now: readonly IdGroup[],
): readonly IdGroup[] {
  if (!before.some((group) => group.members.some(isContributorHidden))) return now;

  // Each group of `now`, followed by the hidden ones that came after it.
  const runs = new Map(now.map((group) => [winnerOf(group), [group]]));
  const leading: IdGroup[] = [];
  let run = leading;
  for (const group of before) {
    const { members } = group;
    const ownRun = runs.get(winnerOf(group));
    if (ownRun) {
      run = ownRun;
      if (hasLostOnlyHiddenMembers(group, run[0]!)) run[0] = { ...run[0]!, members };
    } else if (isContributorHidden(winnerOf(group))) {
      run.push({ ...group, members: members.filter(isContributorHidden) });
    }
  }
  return [leading, ...runs.values()].flat();
}

/** Whether what a wrapper wrapped is hidden, and nothing has taken its place. */
function hasLostOnlyHiddenMembers(before: IdGroup, now: IdGroup): boolean {
  return (
    now.members.every((member, index) => member === before.members[index]) &&
    before.members.slice(now.members.length).every(isContributorHidden)
  );
}
