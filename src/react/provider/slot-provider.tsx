'use client';

import { useInsertionEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { warnOnce } from '../../collections/warn-once.js';
import type { EqualityComparer } from '../../comparers/types.js';
import { groupOverrides } from '../../registry/overrides.js';
import { storeOf } from '../../registry/slot-registry.js';
import { SlotStore } from '../../registry/slot-store.js';
import type { SlotOverride, SlotRegistry } from '../../registry/types.js';
import { useAfterNextCommit } from '../lifecycle/use-after-next-commit.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { ServerRecord } from '../server/server-record.js';
import { useStableValue } from '../values/use-stable-value.js';
import { ProviderSettings } from './provider-settings.js';
import { ScopeContext, useNearestScope, type Scope } from './scope.js';
import type { ErrorFallback, ErrorHandler } from './types.js';

/** Props of `SlotProvider`. */
export interface SlotProviderProps {
  /** A registry from `createSlotRegistry`. Without one, the provider has its own. */
  registry?: SlotRegistry | undefined;
  /**
   * Decides which ids are equal. A `registry` that you pass in keeps its own comparer.
   * @default structural
   */
  comparer?: EqualityComparer<never> | undefined;
  /**
   * How equal orders stand: as their contributors arrived, or as they stand in the React tree.
   * @default 'arrival'
   */
  ties?: 'arrival' | 'tree' | undefined;
  /** Moves, hides or retitles ids under this provider. A later one wins. */
  overrides?: readonly SlotOverride[] | null | undefined;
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
  const { ties = 'arrival', ssr, children } = props;
  if (ties !== 'arrival' && ties !== 'tree') {
    throw new TypeError(`<SlotProvider> got ties="${String(ties)}". Pass "arrival" or "tree".`);
  }
  const store = useStore(props);
  const settings = useSettings(props);
  const afterNextCommit = useAfterNextCommit();
  const depth = (useNearestScope()?.depth ?? 0) + 1;

  const isServerPass = useIsServerPass();
  const [streams] = useState(isServerPass && !!ssr);
  const [server] = useState(() =>
    isServerPass ? new ServerRecord(store, settings.overrides.value) : undefined,
  );
  useCommitEffect(() => server?.enterBrowser(), [server]);

  const scope = useMemo((): Scope => {
    const treeOrders = ties === 'tree' ? new Map() : undefined;
    return { store, settings, treeOrders, afterNextCommit, server, streams, depth };
  }, [store, settings, ties, afterNextCommit, server, streams, depth]);
  return <ScopeContext.Provider value={scope}>{children}</ScopeContext.Provider>;
}

function useStore({ registry, comparer }: SlotProviderProps): SlotStore {
  const [ownStore] = useState(() => new SlotStore(comparer));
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

function useSettings(props: SlotProviderProps): ProviderSettings {
  const { onError, errorFallback, comparer } = props;
  const list = useStableValue(props.overrides);
  const overrides = useMemo(
    () => (list === undefined || list === null ? undefined : groupOverrides(list)),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- a new comparer matches other ids
    [list, comparer],
  );
  const [settings] = useState(() => new ProviderSettings(errorFallback, overrides));

  // Before any layout effect, which is when errors are reported.
  useInsertionEffect(() => settings.onError.set(onError));
  useCommitEffect(() => {
    settings.errorFallback.set(errorFallback);
    settings.overrides.set(overrides);
  });
  return settings;
}
