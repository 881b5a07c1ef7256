'use client';

import { startTransition, useReducer, useRef, useState } from 'react';
import { checkSlotName } from '../registry/define-slot.js';
import type { SlotStore } from '../registry/slot-store.js';
import type { Snapshot } from '../registry/snapshot.js';
import type { Scope } from './contexts.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useIsServerPass } from './use-is-server-pass.js';

/** Asked while rendering a change. `true` lets React skip that render. */
export type SkipTest = () => boolean;

type Reading = [store: SlotStore, slot: string, snapshot: Snapshot];

const countChange = (count: number, skip: SkipTest | undefined): number =>
  skip?.() ? count : count + 1;

/**
 * A slot's snapshot, kept current before each paint. `useSyncExternalStore` would not do: it
 * subscribes after the first paint, and rebuilds the snapshot on every single change.
 *
 * @param serverKeys The hook contributions that are in the server's HTML.
 * @param onChange Called on each change. It may return a test that skips the render.
 */
export function useSnapshot(
  { store, server }: Scope,
  slot: string,
  serverKeys?: string[],
  onChange?: (...reading: Reading) => SkipTest | undefined,
): Snapshot {
  checkSlotName(slot);
  const isServerPass = useIsServerPass();
  const [served, setServed] = useState<Reading | undefined>(() =>
    isServerPass ? [store, slot, server!.snapshotOf(slot, serverKeys ?? [])] : undefined,
  );
  const [, rerender] = useReducer(countChange, 0);
  // While Suspense hides this, it may hide the contributors too, which withdraws them. Holding
  // still keeps their content's state until they are all back.
  const whileHidden = useRef<Reading>(undefined);

  // eslint-disable-next-line react-hooks/refs -- set only between a hiding commit and a showing one
  const held = served ?? whileHidden.current;
  const snapshot = held?.[0] === store && held[1] === slot ? held[2] : store.snapshotOf(slot);

  useCommitEffect(() => {
    // A transition, so that React finishes hydrating a contribution before it updates it.
    if (served) return startTransition(() => setServed(undefined));
    whileHidden.current = undefined;
    const update = (): void => rerender(onChange?.(store, slot, snapshot));
    if (!store.isCurrent(slot, snapshot)) update();
    const unsubscribe = store.listeners.add(slot, update);
    return () => {
      unsubscribe();
      whileHidden.current = [store, slot, snapshot];
    };
  }, [store, slot, snapshot, served, onChange]);
  return snapshot;
}
