'use client';

import { useState } from 'react';
import type { Store } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { fullNameIn, useHost } from '../../react/provider/use-host.js';
import { checkSlotName } from '../../store/define-slot.js';
import { Listeners } from '../../store/listeners.js';

const listenersByStore = /* @__PURE__ */ new WeakMap<Store, Listeners>();

/** One observer serves all the hooks of a store, so that a change costs only those of its slot. */
function outletListenersOf(store: Store): Listeners {
  if (!listenersByStore.has(store)) {
    const listeners = new Listeners();
    listenersByStore.set(store, listeners);
    store.observers.add((slot) => slot !== undefined && listeners.notify(slot));
  }
  return listenersByStore.get(store)!;
}

function hasShownOutlet(store: Store, slot: string): boolean {
  for (const listener of store.listeners.of(slot) ?? []) if (listener.isShown) return true;
  return false;
}

/**
 * Whether an outlet of the slot is mounted, and not hidden. It is `false` in the first render and on
 * the server.
 *
 * @param slot The slot to ask about.
 * @returns `true` while an outlet of the slot can be seen.
 * @example
 * const isPanelOpen = useHasOutlet(Panel);
 */
export function useHasOutlet(slot: string): boolean {
  checkSlotName(slot);
  const scope = useHost('useHasOutlet', slot).scope;
  const { store } = scope;
  const fullName = fullNameIn(scope, slot);
  // A name, so that the answer for one slot is never given for another.
  const [slotWithOutlet, setSlotWithOutlet] = useState<string>();
  useCommitEffect(() => {
    const render = (): void =>
      setSlotWithOutlet(hasShownOutlet(store, fullName) ? fullName : undefined);
    const onChange = (): void => {
      if (scope.parts.requestRender) scope.parts.requestRender(scope, fullName, render);
      else render();
    };
    render();
    return outletListenersOf(store).add(fullName, { onChange });
  }, [scope, store, fullName]);
  return slotWithOutlet === fullName;
}
