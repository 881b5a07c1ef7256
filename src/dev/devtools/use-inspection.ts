'use client';

import type { Contribution, Store } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';
import type { Scope } from '../../react/scope.js';
import { listIn } from '../../shared/list-in.js';
import { outletsOf } from '../../store/listeners.js';
import { inspectSlot, type InspectedRow } from './inspect-slot.js';

export interface InspectedSlot {
  slot: string;
  rows: InspectedRow[];
  /** Whether it has something to show, and no outlet. */
  isUnrendered: boolean;
}

/** The store's slots by name, as the scope shows them, kept current as anything changes. */
export function useInspection(store: Store, scope: Scope | undefined): InspectedSlot[] {
  const [changes, countChange] = useRerender();
  useCommitEffect(() => {
    countChange();
    store.observers.add(countChange);
    return () => void store.observers.delete(countChange);
  }, [store, countChange]);

  // Reads nothing before it has mounted, so that it hydrates cleanly.
  if (changes === 0) return [];
  const kept = keptAliveBySlot(store);
  const names = new Set([...store.slotNames(), ...kept.keys()]);
  return [...names].sort().map((slot) => {
    const stored = store.snapshotOf(slot);
    const snapshot = scope?.parts.resolve(scope, slot, stored) ?? stored;
    const hasOutlet = outletsOf(store, slot).length > 0;
    const isUnrendered = snapshot.shown.length > 0 && !hasOutlet;
    return { slot, rows: inspectSlot(snapshot, kept.get(slot) ?? [], store), isUnrendered };
  });
}

function keptAliveBySlot(store: Store): Map<string, Contribution[]> {
  const bySlot = new Map<string, Contribution[]>();
  for (const contribution of store.withHiddenContributor) {
    if (contribution.watchers.size > 0) listIn(bySlot, contribution.slot).push(contribution);
  }
  return bySlot;
}
