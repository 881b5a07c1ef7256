import type { EqualityComparer } from '../comparers/types.js';
import { anchorOf, isEnabled, type Contribution } from './contribution.js';
import { formLines } from './form-lines.js';
import { entryOf, lineOf, winnerOf, type Line } from './line.js';
import { findCycles, placeLines } from './place-lines.js';
import type { SlotEntry, SlotOverride } from './types.js';

/** A slot at one moment. A new callback or `when` does not make a new one; any other change does. */
export interface Snapshot {
  /** What it was taken from: the enabled contributions, by order and arrival. */
  readonly enabled: readonly Contribution[];
  /** Those of them that have a `when`. */
  readonly conditional: readonly Contribution[];
  /** The overrides that it was taken under. */
  readonly overrides?: readonly SlotOverride[] | undefined;
  /** Every line in its place, those that a `null` render hides too. */
  readonly lines: readonly Line[];
  readonly shown: readonly Line[];
  /** The lines whose anchors form a cycle. */
  readonly cyclic?: ReadonlySet<Line> | undefined;
  /** Made by the first `entriesOf`. */
  entries?: readonly SlotEntry[];
}

export const EMPTY_SNAPSHOT: Snapshot = { enabled: [], conditional: [], lines: [], shown: [] };

/** Resolves contributions, which are sorted by order and arrival. */
export function takeSnapshot(
  sorted: readonly Contribution[],
  comparer: EqualityComparer<unknown>,
  overrides?: readonly SlotOverride[],
): Snapshot {
  const enabled = sorted.filter((each) => isEnabled(each.options));
  const conditional = enabled.filter((each) => each.when);
  const namesIds = enabled.some(
    ({ options }) => options.id !== undefined || anchorOf(options) !== undefined,
  );
  let lines = namesIds ? formLines(enabled, comparer, overrides) : enabled.map(lineOf);
  const cyclic = lines.some((line) => line.anchor) ? findCycles(lines) : undefined;
  if (cyclic) lines = placeLines(lines, cyclic);
  const shown = lines.filter((line) => winnerOf(line).render);
  return { enabled, conditional, overrides, lines, shown, cyclic };
}

/** The snapshot's shown entries: always the same array, and frozen because readers share it. */
export function entriesOf(snapshot: Snapshot): readonly SlotEntry[] {
  snapshot.entries ??= Object.freeze(snapshot.shown.map(entryOf));
  return snapshot.entries;
}
