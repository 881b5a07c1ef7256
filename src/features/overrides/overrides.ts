'use client';

import { useMemo, useState } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import type { SlotProviderProps } from '../../react/provider/provider-props.js';
import type { Feature } from '../../react/seam.js';
import { Subscribable } from '../../shared/subscribable.js';
import { useStableValue } from '../../react/values/use-stable-value.js';
import { takeSnapshot, type Snapshot } from '../../registry/snapshot.js';
import type { SlotOverride } from '../../registry/types.js';
import { warnOfMistakes } from '../../registry/warn-of-mistakes.js';
import { applyOverrides } from './apply-overrides.js';
import { readOverrides, type Override, type OverridesBySlot } from './read-overrides.js';

interface OverridesState {
  /** Those of the first render, which an outlet that hydrates late still has in its HTML. */
  readonly initial: OverridesBySlot | undefined;
  /** The prop is often inline, so it travels by subscription, not by context. */
  readonly current: Subscribable<OverridesBySlot | undefined>;
  /** The prop as it was last committed, for edits to start from. */
  rows: readonly SlotOverride[];
  defaults: SlotProviderProps['defaultOverrides'];
  /** For each of the store's snapshots, the overrides last applied to it and their result. */
  readonly results: WeakMap<Snapshot, [readonly Override[], Snapshot]>;
}

declare module '../../react/seam.js' {
  interface Scope {
    readonly overrides?: OverridesState;
  }
}

/** `overrides`: moves, hides or retitles ids under one provider, and never writes to the store. */
export const overrides: Feature = (next) => ({
  useProvider(scope, props) {
    const list = useStableValue(props.overrides);
    const defaults = useStableValue(props.defaultOverrides);
    const bySlot = useMemo(
      () => ((list ?? defaults ?? null) === null ? undefined : readOverrides(defaults, list)),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- a new comparer matches other ids
      [list, defaults, props.comparer],
    );
    const [state] = useState((): OverridesState => ({
      initial: bySlot,
      current: new Subscribable(bySlot),
      rows: list ?? [],
      defaults,
      results: new WeakMap(),
    }));
    const { store } = scope;
    useCommitEffect(() => {
      state.rows = list ?? [];
      state.defaults = defaults;
      state.current.set(bySlot);
      store.notifyObservers();
    }, [state, store, list, defaults, bySlot]);
    return next.useProvider({ ...scope, overrides: state }, props);
  },

  subscribe(scope, slot, listener) {
    const unsubscribeFromSlot = next.subscribe(scope, slot, listener);
    const unsubscribeFromOverrides = scope.overrides!.current.subscribe(() => listener.onChange());
    return () => {
      unsubscribeFromSlot();
      unsubscribeFromOverrides();
    };
  },

  resolve(scope, slot, stored, isServerPass) {
    const snapshot = next.resolve(scope, slot, stored, isServerPass);
    const { initial, current, results } = scope.overrides!;
    const ofSlot = (isServerPass ? initial : current.value)?.get(slot);
    if (!ofSlot || snapshot.contributions.length === 0) return snapshot;

    const cached = results.get(snapshot);
    if (cached?.[0] === ofSlot) return cached[1];
    const { store } = scope;
    const result = takeSnapshot(snapshot.contributions, store.comparer, applyOverrides(ofSlot));
    results.set(snapshot, [ofSlot, result]);
    if (process.env.NODE_ENV !== 'production') warnOfMistakes(store, slot, result);
    return result;
  },
});
