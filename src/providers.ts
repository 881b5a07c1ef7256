'use client';

import type { ReactElement } from 'react';
import { chains } from './builtins/chains/chains.js';
import { conditions, conditionsOnServer } from './builtins/conditions/conditions.js';
import { plugins } from './builtins/plugins/plugins.js';
import { suspend } from './builtins/suspend/suspend.js';
import { warningsFor } from './dev/warnings/warnings.js';
import { keepAlive } from './features/keep-alive/keep-alive.js';
import { overrides } from './features/overrides/overrides.js';
import { hydration } from './features/server/hydrate/hydration.js';
import { server } from './features/server/server.js';
import { transitions } from './features/transitions/transitions.js';
import { treeOrder } from './features/tree-order/tree-order.js';
import { composeParts } from './react/kernel-parts.js';
import type { BasicSlotProviderProps, SlotProviderProps } from './react/provider/provider-props.js';
import {
  defineFeature,
  sortFeatures,
  type FeatureProp,
  type SlotFeature,
} from './react/provider/slot-feature.js';
import { useScope } from './react/provider/use-scope.js';
import type { Parts } from './react/seam.js';
import { LeanMultiMap } from './values/collections/lean-multi-map.js';
import { SortedOnRead } from './values/collections/sorted-on-read.js';

// A feature wraps those with a lower number, whatever the order that the app lists them in.

/** For `createSlotProvider`: the provider's `overrides` and `defaultOverrides`, and `useSlotLayout`. */
export const overridesFeature: SlotFeature<'overrides' | 'defaultOverrides'> =
  /* @__PURE__ */ defineFeature('overridesFeature', 1, [overrides]);

/** For `createSlotProvider`: the provider's `ties`. */
export const treeOrderFeature: SlotFeature<'ties'> = /* @__PURE__ */ defineFeature(
  'treeOrderFeature',
  2,
  [treeOrder],
);

/** For `createSlotProvider`: an outlet's `transition`. */
export const transitionsFeature: SlotFeature<never> = /* @__PURE__ */ defineFeature(
  'transitionsFeature',
  3,
  [transitions],
);

/** For `createSlotProvider`: an outlet's `keepAlive`. */
export const keepAliveFeature: SlotFeature<never> = /* @__PURE__ */ defineFeature(
  'keepAliveFeature',
  4,
  [keepAlive],
);

/** For `createSlotProvider`: contributions in the server's HTML, `ssr` and an outlet's `waitFor`. */
export const serverFeature: SlotFeature<'ssr'> = /* @__PURE__ */ defineFeature('serverFeature', 5, [
  conditionsOnServer,
  server,
  hydration,
]);

/** Composed once for each kind of provider, so that the order of hooks never changes. */
function partsWith(features: readonly SlotFeature[]): Parts {
  const chosen = sortFeatures(features);
  return composeParts([
    suspend,
    conditions,
    ...chosen.flatMap(({ wrappers }) => wrappers),
    plugins,
    chains,
    ...(process.env.NODE_ENV === 'production' ? [] : warningsFor(chosen.map(({ name }) => name))),
  ]);
}

/**
 * Makes a provider with all that `BasicSlotProvider` has, and the listed features. The app ships no
 * other. Call it once, outside any component.
 *
 * @param features In any order: `overridesFeature`, `treeOrderFeature`, `transitionsFeature`,
 * `keepAliveFeature` and `serverFeature`.
 * @returns A provider, whose props follow its features.
 * @example
 * export const AppSlots = createSlotProvider([overridesFeature, keepAliveFeature]);
 */
export function createSlotProvider<Prop extends FeatureProp = never>(
  features: readonly SlotFeature<Prop>[],
): (props: BasicSlotProviderProps & Pick<SlotProviderProps, Prop>) => ReactElement {
  const parts = partsWith(features);
  return function ComposedSlotProvider(props) {
    return parts.useProvider(useScope(parts, SortedOnRead, props), props);
  };
}

const BASIC_PARTS = /* @__PURE__ */ partsWith([]);
const ALL_PARTS = /* @__PURE__ */ partsWith([
  overridesFeature,
  treeOrderFeature,
  transitionsFeature,
  keepAliveFeature,
  serverFeature,
]);

/**
 * Connects the contributors and outlets below it, and has every feature. A nested provider has its
 * own slots, unless it is given the same `registry`.
 */
export function SlotProvider(props: SlotProviderProps): ReactElement {
  return ALL_PARTS.useProvider(useScope(ALL_PARTS, LeanMultiMap, props), props);
}

/**
 * A smaller `SlotProvider`. It has no `ties`, `overrides` or `ssr`, and its outlets ignore
 * `keepAlive`, `transition` and `waitFor`. On the server, its outlets show their `fallback`.
 */
export function BasicSlotProvider(props: BasicSlotProviderProps): ReactElement {
  return BASIC_PARTS.useProvider(useScope(BASIC_PARTS, SortedOnRead, props), props);
}
