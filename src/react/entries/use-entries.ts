import type { SlotEntry } from '../../protocol/public-types.js';
import type { Listener, Store } from '../../protocol/store.js';
import { entriesOf } from '../../store/snapshot.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import type { Scope } from '../scope.js';
import { isCurrent, useSlotReading } from './slot-reading.js';

/** The host's half of `useSlotEntries`. */
export function useEntries(scope: Scope, slot: string, listener: Listener): readonly SlotEntry[] {
  const { snapshot, stored } = useSlotReading(scope, slot, listener);
  useCommitEffect(() => {
    if (!isCurrent(scope, slot, { snapshot, stored })) listener.onChange();
  }, [scope, slot, listener, snapshot, stored]);
  useCommitEffect(() => announceReader(scope.store), [scope.store, slot]);
  return entriesOf(snapshot);
}

/** Tells the inspector that a reader has come, and returns what tells it that it has gone. */
function announceReader(store: Store): () => void {
  store.notifyObservers();
  return () => store.notifyObservers();
}

export function readEntries(scope: Scope, slot: string): readonly SlotEntry[] {
  return entriesOf(scope.parts.resolve(scope, slot, scope.store.snapshotOf(slot)));
}
