'use client';

import type { Listener, Snapshot } from '../../protocol/store.js';
import { checkSlotName } from '../../store/define-slot.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { useLifetimeEffect } from '../lifecycle/use-lifetime-effect.js';
import type { Scope } from '../scope.js';
import type { OutletProps } from '../seam.js';

/** What a render read of a slot. */
export interface SlotReading {
  readonly snapshot: Snapshot;
  /** The store's snapshot that it was made from. A server pass does not read the store. */
  readonly stored: Snapshot | undefined;
}

/**
 * Reads a slot, and tells `listener` of later changes. `useSyncExternalStore` would not do: it
 * subscribes after the first paint, not at all while hidden, and reads the slot on every change.
 */
export function useSlotReading(
  scope: Scope,
  slot: string,
  listener: Listener,
  outletProps?: OutletProps,
): SlotReading {
  checkSlotName(slot);
  const { parts, store, isServerRendered, supportsActivity } = scope;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- it never changes under a component
  const isServerPass = isServerRendered && useIsServerPass();
  useLifetimeEffect(supportsActivity, () => parts.subscribe(scope, slot, listener), [
    scope,
    slot,
    listener,
  ]);

  const stored = isServerPass ? undefined : store.snapshotOf(slot);
  const source = stored ?? parts.serverSnapshot(scope, slot, outletProps);
  return { snapshot: parts.resolve(scope, slot, source, isServerPass), stored };
}

/** Whether the slot is still as it was read. It can change between a render and its commit. */
export function isCurrent(scope: Scope, slot: string, { snapshot, stored }: SlotReading): boolean {
  if (!stored || !scope.store.isCurrent(slot, stored)) return false;
  return scope.parts.resolve(scope, slot, stored) === snapshot;
}
