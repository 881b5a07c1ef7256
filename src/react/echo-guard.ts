'use client';

import { useEffect, useInsertionEffect } from 'react';
import { entriesOf } from '../registry/entries-of.js';
import { looksAlike } from '../comparers/looks-alike.js';
import type { SlotStore } from '../registry/slot-store.js';
import type { Snapshot } from '../registry/snapshot.js';
import type { SkipTest } from './use-snapshot.js';

// An inline function in `meta` is new on every render. If a reader of the slot re-renders its
// contributor, each render changes the slot, which renders the reader again: an echo. After a few
// in a row, readers skip a change in which only functions and class instances are new.
const MAX_ECHOES = 2;

// Shared by all readers, because two of them could otherwise keep each other going.
let echoes = 0;
let isReaderCommitting = false;
let hasEchoed = false;

const knownEchoes = /* @__PURE__ */ new WeakMap<Snapshot, Snapshot>();

/** Marks the commits in which a reader rendered. */
export function useEchoGuard(): void {
  // These two bracket the commit's layout effects, which is when contributors change slots.
  useInsertionEffect(() => {
    isReaderCommitting = true;
  });
  useEffect(() => {
    if (isReaderCommitting) echoes = hasEchoed && echoes < MAX_ECHOES ? echoes + 1 : 0;
    isReaderCommitting = hasEchoed = false;
  });
}

export function skipEcho(store: SlotStore, slot: string, shown: Snapshot): SkipTest | undefined {
  hasEchoed ||= isReaderCommitting;
  if (!isReaderCommitting || echoes < MAX_ECHOES) return undefined;
  return () => {
    const latest = store.snapshotOf(slot);
    if (knownEchoes.get(shown) === latest) return true;
    const isEcho = looksAlike(entriesOf(shown), entriesOf(latest));
    if (isEcho) knownEchoes.set(shown, latest);
    return isEcho;
  };
}
