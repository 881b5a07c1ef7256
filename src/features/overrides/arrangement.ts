import type { FindGroup, IdGroup, Snapshot } from '../../protocol/store.js';
import { applyAnchors, findCycles } from '../../store/apply-anchors.js';
import { isEnabled } from '../../store/contribution.js';
import { allGroupsOf } from '../../store/group-by-id.js';
import { winnerOf } from '../../store/id-group.js';
import type { EqualityComparer } from '../../values/comparers/types.js';
import { createStoredFinder } from './stored-ids.js';

declare module '../../protocol/store.js' {
  interface IdGroup {
    /** Its index in an arrangement. An edit keeps its notes by that: large maps grow slow. */
    place?: number;
  }
}

/** Where everything in a slot is. Unlike a snapshot, it has the groups that do not show too. */
export interface Arrangement {
  readonly groups: readonly IdGroup[];
  readonly cyclic: ReadonlySet<IdGroup>;
  readonly find: FindGroup;
}

const arrangements = /* @__PURE__ */ new WeakMap<Snapshot, Arrangement>();

export function arrangementOf(
  snapshot: Snapshot,
  comparer: EqualityComparer<unknown>,
): Arrangement {
  if (!arrangements.has(snapshot)) arrangements.set(snapshot, arrange(snapshot, comparer));
  return arrangements.get(snapshot)!;
}

export function arrange(
  { contributions, adjust }: Pick<Snapshot, 'contributions' | 'adjust'>,
  comparer: EqualityComparer<unknown>,
): Arrangement {
  let find!: FindGroup;
  const sorted = allGroupsOf(contributions, comparer, (findGroup, groups) => {
    find = createStoredFinder(findGroup, groups);
    adjust?.(findGroup, groups);
  });
  const cyclic = findCycles(sorted);
  const groups = applyAnchors(sorted, cyclic);
  for (const [place, group] of groups.entries()) group.place = place;
  return { groups, cyclic, find };
}

/** Whether a user can rearrange it: it has an id, and only an override could be hiding it. */
export function isInLayout(group: IdGroup): boolean {
  const { options, render } = winnerOf(group);
  return group.options.id !== undefined && !group.breaksContract && isEnabled(options) && !!render;
}
