'use client';

import { useMemo, useState } from 'react';
import type { SharedOverrides } from '../../protocol/host.js';
import type { SlotOverride } from '../../protocol/public-types.js';
import type { Snapshot } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useStableValue } from '../../react/lifecycle/use-stable-value.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { Subscribable } from '../../shared/subscribable.js';
import { takeSnapshot } from '../../store/snapshot.js';
import { warnOfMistakes } from '../../store/warn-of-mistakes.js';
import { adjustmentOf } from './apply-overrides.js';
import { readOverrides, type Override, type OverridesBySlot } from './read-overrides.js';

export interface OverridesState extends SharedOverrides {
  /** Those of the first render, which an outlet that hydrates late still has in its HTML. */
  readonly initial: OverridesBySlot | undefined;
  /** The prop is often inline, so it travels by subscription, not by context. */
  readonly current: Subscribable<OverridesBySlot | undefined>;
  /** For each of the store's snapshots, the overrides last applied to it and their result. */
  readonly results: WeakMap<Snapshot, [readonly Override[], Snapshot]>;
}

/** `overrides`: moves, hides or retitles ids under one provider, and never writes to the store. */
export const overrides: Feature = (next) => ({
  useProvider(scope, props) {
    const list = useStableValue(withFullNames(scope, props.overrides));
    const defaults = useStableValue(withFullNames(scope, props.defaultOverrides));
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
    const result = takeSnapshot(
      snapshot.contributions,
      store.comparer,
      adjustmentOf(store, slot, snapshot, ofSlot),
    );
    results.set(snapshot, [ofSlot, result]);
    if (process.env.NODE_ENV !== 'production') warnOfMistakes(store, slot, result);
    return result;
  },
});

/** A row for a former name is one for the slot. Anything malformed is left for `readOverrides`. */
function withFullNames(
  { fullNameOf }: Scope,
  rows: SharedOverrides['defaults'],
): SharedOverrides['defaults'] {
  if (!fullNameOf || !Array.isArray(rows)) return rows;
  return rows.map((row: SlotOverride) => {
    if (typeof row?.slot !== 'string') return row;
    const slot = fullNameOf(row.slot);
    return slot === row.slot ? row : { ...row, slot };
  });
}
