'use client';

import type { ReactElement } from 'react';
import { LeanMultiMap } from './collections/lean-multi-map.js';
import { SortedOnRead } from './collections/sorted-on-read.js';
import { conditions, conditionsOnServer } from './features/conditions/conditions.js';
import { keepAlive } from './features/keep-alive/keep-alive.js';
import { overrides } from './features/overrides/overrides.js';
import { selectWarning } from './features/select-warning/select-warning.js';
import { server } from './features/server/server.js';
import { transitions } from './features/transitions/transitions.js';
import { treeOrder } from './features/tree-order/tree-order.js';
import { plugins } from './plugins/plugin-scope.js';
import { composeParts } from './react/kernel-parts.js';
import type { BasicSlotProviderProps, SlotProviderProps } from './react/provider/provider-props.js';
import { useScope } from './react/provider/use-scope.js';
import { ignoredOptions } from './features/ignored-options/ignored-options.js';

// Composed once, so that the order of hooks never changes. Each feature wraps those above it.
// prettier-ignore
const ALL_PARTS = /* @__PURE__ */ composeParts([
  overrides,
  treeOrder,
  conditions,
  conditionsOnServer,
  transitions,
  keepAlive,
  server,
  plugins,
  process.env.NODE_ENV !== 'production' && selectWarning,
]);

const BASIC_PARTS = /* @__PURE__ */ composeParts([
  conditions,
  plugins,
  process.env.NODE_ENV !== 'production' && selectWarning,
  process.env.NODE_ENV !== 'production' && ignoredOptions,
]);

/**
 * Connects the contributors and outlets below it. A nested provider has its own slots, unless it
 * is given the same `registry`.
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
