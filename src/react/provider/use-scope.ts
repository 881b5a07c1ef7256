'use client';

import { createContext, useContext, useInsertionEffect, useState } from 'react';
import type { Store } from '../../protocol/store.js';
import { HOST_REVISION } from '../../protocol/versions.js';
import { Subscribable } from '../../shared/subscribable.js';
import { warnOnce } from '../../shared/warn-once.js';
import { addContracts } from '../../store/contracts/add-contracts.js';
import { SlotStore, type SlotCollectionClass } from '../../store/slot-store.js';
import { storeOf } from '../../store/store-of.js';
import { useSupportsActivity } from '../lifecycle/react-versions.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import type { Scope } from '../scope.js';
import type { Parts } from '../seam.js';
import type { BasicSlotProviderProps } from './provider-props.js';

/** How devtools above a provider reach its outlets. It gives the same parts for the same. */
export const DecoratePartsContext = /* @__PURE__ */ createContext<
  ((parts: Parts) => Parts) | undefined
>(undefined);

/** A provider's scope, before features add to it. */
export function useScope(
  ownParts: Parts,
  Collection: SlotCollectionClass,
  props: BasicSlotProviderProps,
): Scope {
  const store = useStore(Collection, props);
  addContracts(store, props.contracts);
  const { contracts } = store;
  const contractParts = contracts?.extend(ownParts) ?? ownParts;
  const parts = useContext(DecoratePartsContext)?.(contractParts) ?? contractParts;
  const [isServerRendered] = useState(useIsServerPass());
  const supportsActivity = useSupportsActivity();

  // These props are often inline, so they travel by subscription, not by context.
  const [onError] = useState(() => new Subscribable(props.onError));
  const [errorFallback] = useState(() => new Subscribable(props.errorFallback));
  const [autoRetry] = useState(() => new Subscribable(true));
  // Set before the layout effects, in which errors are handled.
  useInsertionEffect(() => {
    onError.set(props.onError);
    autoRetry.set(props.autoRetry ?? true);
  });
  useCommitEffect(() => errorFallback.set(props.errorFallback));

  return {
    revision: HOST_REVISION,
    parts,
    store,
    fullNameOf: contracts?.nameOf,
    onError,
    errorFallback,
    autoRetry,
    isServerRendered,
    supportsActivity,
  };
}

function useStore(
  Collection: SlotCollectionClass,
  { registry, comparer }: BasicSlotProviderProps,
): Store {
  const [ownStore] = useState(() => new SlotStore(Collection, comparer));
  const store = registry ? storeOf(registry) : ownStore;
  useCommitEffect(() => {
    ownStore.setComparer(comparer);
    if (process.env.NODE_ENV !== 'production' && comparer && comparer !== store.comparer) {
      warnOnce(
        store,
        '<SlotProvider> ignores `comparer` when it is given a `registry`. ' +
          'Pass it to createSlotRegistry({ comparer }) instead.',
      );
    }
  }, [ownStore, store, comparer]);
  return store;
}
