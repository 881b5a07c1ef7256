'use client';

import { useEffect, useState } from 'react';
import { structural } from '../comparers/structural.js';
import type { SlotStore } from '../registry/slot-store.js';

const POLL_MS = 500;

function isUnrendered(store: SlotStore, slot: string): boolean {
  const { shown } = store.snapshotOf(slot);
  return shown.length > 0 && shown.every((line) => !line.members[0]!.watchers.length);
}

/**
 * The slots that have something to show, and no outlet that renders any of it. It polls, so that
 * outlets need not report to an inspector that most apps never load.
 */
export function useUnrenderedSlots(store: SlotStore): string[] {
  const [slots, setSlots] = useState<string[]>([]);
  useEffect(() => {
    const check = (): void => {
      const latest = store.slotNames().filter((slot) => isUnrendered(store, slot));
      if (!structural.equals(latest, slots)) setSlots(latest);
    };
    check();
    const timer = setInterval(check, POLL_MS);
    return () => clearInterval(timer);
  });
  return slots;
}
