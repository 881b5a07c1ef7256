import type { SlotEntry } from '../protocol/public-types.js';
import type { AdjustGroups, Contribution, IdGroup, Snapshot } from '../protocol/store.js';
import type { EqualityComparer } from '../values/comparers/types.js';
import { applyAnchors, findCycles } from './apply-anchors.js';
import { anchorOf, isEnabled } from './contribution.js';
import { groupById } from './group-by-id.js';
import { entryOf, groupOf, winnerOf } from './id-group.js';

export const EMPTY_SNAPSHOT: Snapshot = { contributions: [], groups: [], shown: [] };

/**
 * Works out what is shown, and in which order.
 *
 * @param contributions Sorted by order and sequence.
 * @param isExcluded Which enabled contributions to treat as disabled.
 */
export function takeSnapshot(
  contributions: readonly Contribution[],
  comparer: EqualityComparer<unknown>,
  adjust?: AdjustGroups,
  isExcluded?: (contribution: Contribution) => boolean,
): Snapshot {
  const enabled: Contribution[] = [];
  const withdrawn: Contribution[] = [];
  for (const contribution of contributions) {
    const isOn = isEnabled(contribution.options) && !isExcluded?.(contribution);
    (isOn ? enabled : withdrawn).push(contribution);
  }

  let groups: IdGroup[];
  let cyclic: Set<IdGroup> | undefined;
  if (adjust || enabled.some(namesAnId)) {
    groups = groupById(enabled, withdrawn, comparer, adjust);
    if (groups.some((group) => group.anchor)) {
      cyclic = findCycles(groups);
      groups = applyAnchors(groups, cyclic);
    }
    groups = groups.filter((group) => !group.isWithdrawn);
  } else {
    groups = enabled.map(groupOf);
  }
  const shown = groups.filter((group) => winnerOf(group).render);
  return { contributions, adjust, groups, shown, cyclic };
}

function namesAnId({ options }: Contribution): boolean {
  return options.id !== undefined || anchorOf(options) !== undefined;
}

/** The snapshot's shown entries: always the same array, and frozen because readers share it. */
export function entriesOf(snapshot: Snapshot): readonly SlotEntry[] {
  snapshot.entries ??= Object.freeze(snapshot.shown.map(entryOf));
  return snapshot.entries;
}
