import type { EqualityComparer } from '../comparers/types.js';
import { anchorOf, isEnabled, type Contribution } from './contribution.js';
import { formLines, lineOf, type Line } from './form-lines.js';
import { findCycles, placeLines } from './place-lines.js';
import type { SlotEntry } from './types.js';

/** A slot at one moment. A new callback does not make a new one; any other change does. */
export interface Snapshot {
  /** Every line in its place, the hidden ones too. */
  readonly lines: readonly Line[];
  readonly shown: readonly Line[];
  /** The lines whose anchors form a cycle. */
  readonly cyclic?: ReadonlySet<Line> | undefined;
}

export const EMPTY_SNAPSHOT: Snapshot = { lines: [], shown: [] };

/** Resolves contributions, which are sorted by order and arrival. */
export function takeSnapshot(
  sorted: Contribution[],
  comparer: EqualityComparer<unknown>,
): Snapshot {
  const enabled: Contribution[] = [];
  let hasAnchors = false;
  let hasIds = false;
  for (const contribution of sorted) {
    const { options } = contribution;
    if (!isEnabled(options)) continue;
    enabled.push(contribution);
    hasAnchors ||= anchorOf(options) !== undefined;
    hasIds ||= options.id !== undefined;
  }
  let lines = hasIds || hasAnchors ? formLines(enabled, comparer) : enabled.map(lineOf);
  const cyclic = hasAnchors ? findCycles(lines) : undefined;
  if (cyclic) lines = placeLines(lines, cyclic);
  return { lines, shown: lines.filter((line) => line.members[0]!.render), cyclic };
}

export function entryOf({ members, place }: Line): SlotEntry {
  const { key, options } = members[0]!;
  return { key, id: options.id, order: place.order ?? 0, meta: options.meta };
}
