'use client';

import { useState } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { fullNameIn, useHost } from '../../react/provider/use-host.js';
import { checkSlotName } from '../../store/define-slot.js';
import { watchOutlets } from './watch-outlets.js';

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
    let hasOutlet = false;
    const render = (): void => setSlotWithOutlet(hasOutlet ? fullName : undefined);
    return watchOutlets(store, fullName, (watch) => {
      hasOutlet = watch.hasOutlet;
      if (scope.parts.requestRender) scope.parts.requestRender(scope, fullName, render);
      else render();
    });
  }, [scope, store, fullName]);
  return slotWithOutlet === fullName;
}
