'use client';

import { useEffect } from 'react';
import type { SharedScope } from '../../protocol/host.js';
import { fullNameIn, usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';
import { outletsOf } from '../../store/listeners.js';

function isCutOff({ store, outer }: SharedScope, slot: string): boolean {
  // A reader counts too: a slot that is only data has no outlet.
  if (store.listeners.of(slot)) return false;
  for (let scope = outer; scope; scope = scope.outer) {
    if (outletsOf(scope.store, fullNameIn(scope, slot)).length > 0) return true;
  }
  return false;
}

/** In development, warns of a contribution that a nested provider keeps from an outlet above it. */
export const nestedProviderWarning: Feature = (next) => ({
  useProvider(scope, props) {
    const outer = usableScopeOf(useNearestHost());
    return next.useProvider({ ...scope, outer }, props);
  },

  useContribution(scope, slot, ...rest) {
    const result = next.useContribution(scope, slot, ...rest);
    useEffect(() => {
      if (!scope.outer || !isCutOff(scope, slot)) return;
      warnOnce(
        scope.outer.store,
        `Slot "${slot}": a nested provider keeps this contribution from the outlet above it. To ` +
          'make only some slots private, replace that provider with <SlotScope slots={[…]}>.',
      );
    });
    return result;
  },
});
