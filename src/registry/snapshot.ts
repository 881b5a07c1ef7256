import type { EqualityComparer } from '../comparers/types.js';
import { applyAnchors, findCycles } from './apply-anchors.js';
import { anchorOf, isEnabled, type Contribution } from './contribution.js';
import { groupById } from './group-by-id.js';
import { entryOf, groupOf, winnerOf, type AdjustGroups, type IdGroup } from './id-group.js';
import type { SlotEntry } from './types.js';

/** A slot at one moment. A new callback or `when` does not make a new one; any other change does. */
export interface Snapshot {
  /** What it was taken from, disabled contributions too, by order and sequence. */
  readonly contributions: readonly Contribution[];
  /** The adjustment that it was taken with. */
  readonly adjust?: AdjustGroups | undefined;
  /** The groups that are not withdrawn, in their final order. */
  readonly groups: readonly IdGroup[];
  /** The same, without the groups whose winner has a `null` render. */
  readonly shown: readonly IdGroup[];
  /** The groups whose anchors form a cycle. */
  readonly cyclic?: ReadonlySet<IdGroup> | undefined;
  /** Made by the first `entriesOf`. */
  entries?: readonly SlotEntry[];
}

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
  if (enabled.some(namesAnId)) {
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
