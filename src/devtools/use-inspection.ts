'use client';

import { useCommitEffect } from '../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../react/lifecycle/use-rerender.js';
import type { ProviderSettings } from '../react/provider/provider-settings.js';
import type { SlotStore } from '../registry/slot-store.js';
import { inspectSlot, keptAliveIn, type InspectedRow } from './inspect-slot.js';

export interface InspectedSlot {
  slot: string;
  rows: InspectedRow[];
  /** Whether it has something to show, and no outlet. */
  isUnrendered: boolean;
}

/** The store's slots by name, under the provider's overrides, kept current as anything changes. */
export function useInspection(
  store: SlotStore,
  settings: ProviderSettings | undefined,
): InspectedSlot[] {
  const [changes, countChange] = useRerender();
  useCommitEffect(() => {
    countChange();
    store.observers.add(countChange);
    const leaveOverrides = settings?.overrides.subscribe(countChange);
    return () => {
      store.observers.delete(countChange);
      leaveOverrides?.();
    };
  }, [store, settings, countChange]);

  // Reads nothing before it has mounted, so that it hydrates cleanly.
  if (changes === 0) return [];
  const names = new Set([...store.slotNames(), ...keptAliveIn(store).map((each) => each.slot)]);
  return [...names].sort().map((slot) => {
    const stored = store.snapshotOf(slot);
    const snapshot = settings?.override(slot, stored, store.comparer) ?? stored;
    const isUnrendered = snapshot.shown.length > 0 && !store.listeners.hasOutlet(slot);
    return { slot, rows: inspectSlot(store, slot, snapshot), isUnrendered };
  });
}
