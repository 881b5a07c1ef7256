'use client';

import {
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { warnOnce } from '../collections/warn-once.js';
import type { EqualityComparer } from '../comparers/types.js';
import { ServerRender } from '../registry/server-render.js';
import type { SlotRegistry } from '../registry/slot-registry.js';
import { SlotStore } from '../registry/slot-store.js';
import { storeOf } from '../registry/store-of.js';
import { ErrorFallbackContext, ScopeContext } from './contexts.js';
import type { ErrorFallback, ErrorHandler } from './types.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useIsServerPass } from './use-is-server-pass.js';

/** Props of `SlotProvider`. */
export interface SlotProviderProps {
  /** A registry from `createSlotRegistry`. Without one, the provider has its own. */
  registry?: SlotRegistry | undefined;
  /**
   * Decides which ids are equal. A `registry` that you pass in keeps its own comparer.
   * @default structural
   */
  comparer?: EqualityComparer<never> | undefined;
  /** Hears of each error that a contribution throws. */
  onError?: ErrorHandler | undefined;
  /** Stands in for a contribution that threw, unless its outlet says otherwise. */
  errorFallback?: ErrorFallback;
  /**
   * Puts hook contributions in the HTML of a streaming renderer. Pass the same value on the server
   * and in the browser; it is read once.
   * @default false
   */
  ssr?: boolean | undefined;
  /** The contributors and outlets. */
  children?: ReactNode;
}

/** Connects the contributors and outlets below it. Nested providers are apart, unless they share a `registry`. */
export function SlotProvider(props: SlotProviderProps): ReactElement {
  const { registry, comparer, errorFallback, ssr, children } = props;
  const isServerPass = useIsServerPass();
  const [ownStore] = useState(() => new SlotStore(comparer));
  const store = registry ? storeOf(registry) : ownStore;
  const [server] = useState(() => (isServerPass ? new ServerRender(store) : undefined));
  const [streams] = useState(isServerPass && !!ssr);
  const onError = useRef(props.onError);

  // Before any layout effect, which is when errors are reported.
  useInsertionEffect(() => {
    onError.current = props.onError;
  });
  useCommitEffect(() => {
    ownStore.setComparer(comparer);
    if (comparer && comparer !== store.comparer && process.env.NODE_ENV !== 'production') {
      warnOfIgnoredComparer(store);
    }
  }, [ownStore, store, comparer]);

  const scope = useMemo(() => ({ store, server, streams, onError }), [store, server, streams]);
  return (
    <ScopeContext.Provider value={scope}>
      <ErrorFallbackContext.Provider value={errorFallback}>
        {children}
      </ErrorFallbackContext.Provider>
    </ScopeContext.Provider>
  );
}

function warnOfIgnoredComparer(store: SlotStore): void {
  warnOnce(
    store,
    '<SlotProvider> ignores `comparer` when it is given a `registry`. ' +
      'Pass it to createSlotRegistry({ comparer }) instead.',
  );
}
