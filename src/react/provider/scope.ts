'use client';

import { createContext, useContext, useState, type Context } from 'react';
import type { SlotStore } from '../../registry/slot-store.js';
import type { ServerRecord } from '../server/server-record.js';
import { acrossCopies } from './across-copies.js';
import type { ProviderSettings } from './provider-settings.js';

/**
 * What a provider gives its subtree. It changes only with `registry` or `ties`: any new context
 * makes React drop the HTML that it has yet to hydrate.
 */
export interface Scope {
  store: SlotStore;
  settings: ProviderSettings;
  /** Under `ties="tree"`, where contributors keep each slot's tree order. */
  treeOrders: Map<string, unknown> | undefined;
  /** Makes the provider commit once more, and calls back after that commit's layout effects. */
  afterNextCommit(callback: () => void): void;
  /** Present if the provider was rendered on the server, or hydrated. */
  server: ServerRecord | undefined;
  /** Whether hook contributions are in the server's HTML. Fixed for the life of a subtree. */
  streams: boolean;
  /** 1 for a provider that is inside no other. */
  depth: number;
}

type ScopeContexts = readonly Context<Scope | null>[];

export const ScopeContext = /* @__PURE__ */ createContext<Scope | null>(null);

// Each copy of the package has a context of its own, and reads the others'. React warns when two
// server renderers provide one context, so a single shared one would not do.
const contextsByReact = /* @__PURE__ */ (() => {
  const byReact = acrossCopies('contexts', () => new WeakMap<object, ScopeContexts>());
  return byReact.set(createContext, [ScopeContext, ...(byReact.get(createContext) ?? [])]);
})();

const readContexts = (): ScopeContexts => contextsByReact.get(createContext)!;

/** The nearest provider's scope, whichever copy of the package that provider is from. */
export function useNearestScope(): Scope | undefined {
  // A copy that loads later has no provider above this component.
  const [contexts] = useState(readContexts);
  let nearest: Scope | undefined;
  for (const context of contexts) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the list never changes under a component
    const scope = useContext(context);
    if (scope && scope.depth > (nearest?.depth ?? 0)) nearest = scope;
  }
  return nearest;
}

export function useScope(caller: string, slot?: string): Scope {
  const scope = useNearestScope();
  if (scope) return scope;
  const call = `${caller}(${slot === undefined ? '' : `"${String(slot)}"`})`;
  throw new Error(`${call} needs a <SlotProvider> above it. Wrap your app in one.`);
}
