import { entryOf, type Snapshot } from './snapshot.js';
import type { SlotEntry } from './types.js';

const entriesBySnapshot = /* @__PURE__ */ new WeakMap<Snapshot, readonly SlotEntry[]>();

/** The snapshot's shown entries: always the same array, and frozen because readers share it. */
export function entriesOf(snapshot: Snapshot): readonly SlotEntry[] {
  let entries = entriesBySnapshot.get(snapshot);
  if (!entries) {
    entries = Object.freeze(snapshot.shown.map(entryOf));
    entriesBySnapshot.set(snapshot, entries);
  }
  return entries;
}
