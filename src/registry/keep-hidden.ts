import type { Contribution } from './contribution.js';
import { winnerOf, type Line } from './line.js';

export function isHidden(contribution: Contribution): boolean {
  return contribution.status === 'hidden';
}

/** The lines of `now`, with what has since been hidden put back where it stood in `before`. */
export function keepHidden(before: readonly Line[], now: readonly Line[]): readonly Line[] {
  if (!before.some((line) => line.members.some(isHidden))) return now;

  // Each line of `now`, followed by the hidden ones that stood after it.
  const runs = new Map(now.map((line) => [winnerOf(line), [line]]));
  const leading: Line[] = [];
  let run = leading;
  for (const line of before) {
    const winner = winnerOf(line);
    const ownRun = runs.get(winner);
    if (ownRun) {
      run = ownRun;
      if (hasLostOnlyItsHiddenEnd(line, run[0]!)) run[0] = { ...run[0]!, members: line.members };
    } else if (isHidden(winner)) {
      run.push({ ...line, members: line.members.filter(isHidden) });
    }
  }
  return [leading, ...runs.values()].flat();
}

/** Whether what a wrapper wrapped is hidden, and nothing has taken its place. */
function hasLostOnlyItsHiddenEnd(before: Line, now: Line): boolean {
  const { length } = now.members;
  return (
    now.members.every((member, index) => member === before.members[index]) &&
    before.members.slice(length).every(isHidden)
  );
}
