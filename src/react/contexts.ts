'use client';

import { createContext, useContext } from 'react';
import type { ServerRender } from '../registry/server-render.js';
import type { SlotStore } from '../registry/slot-store.js';
import type { ErrorFallback, ErrorHandler, SlotProps } from './types.js';

/** What a provider gives its subtree. It changes only with the registry. */
export interface Scope {
  store: SlotStore;
  /** Present if the provider was rendered on the server, or hydrated. */
  server: ServerRender | undefined;
  /** Whether hook contributions are in that server render. Fixed for the life of a subtree. */
  streams: boolean;
  onError: { current: ErrorHandler | undefined };
}

/** What an outlet gives its contributions. */
export interface OutletSettings extends Pick<
  SlotProps,
  'name' | 'errorFallback' | 'loadingFallback' | 'isolate'
> {
  props: object;
  onError: Scope['onError'];
  /** 1 for an outlet that is inside no other. */
  depth: number;
  /** Higher for an outlet that mounted later. */
  mountOrder: number;
}

export const ScopeContext = /* @__PURE__ */ createContext<Scope | null>(null);
export const OutletContext = /* @__PURE__ */ createContext<OutletSettings | null>(null);
/** Apart from the scope, so that an inline fallback re-renders only what has failed. */
export const ErrorFallbackContext = /* @__PURE__ */ createContext<ErrorFallback>(null);

export function useScope(caller: string, slot?: string): Scope {
  const scope = useContext(ScopeContext);
  if (scope) return scope;
  const call = `${caller}(${slot === undefined ? '' : `"${String(slot)}"`})`;
  throw new Error(`${call} needs a <SlotProvider> above it. Wrap your app in one.`);
}
