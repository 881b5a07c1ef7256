'use client';

import { createContext, type Context, type ReactElement } from 'react';
import type { Host, HostContexts } from '../../protocol/host.js';
import { CONTEXTS } from '../../protocol/symbols.js';
import { sameFields } from '../../shared/same-fields.js';
import { useStableValue } from '../lifecycle/use-stable-value.js';
import type { Scope } from '../scope.js';
import type { SlotProviderProps } from './provider-props.js';
import { useHostProvider } from './use-host-provider.js';

/**
 * Each copy of the package has a context of its own, and lists it where the others can find it.
 * One shared context would not do: React 18 and 19 warn when two server renderers provide the same one.
 */
function createHostContext(): Context<Host | null> {
  const context = createContext<Host | null>(null);
  const globals = globalThis as { [CONTEXTS]?: HostContexts };
  const allContexts = (globals[CONTEXTS] ??= new WeakMap());
  allContexts.set(createContext, [context, ...(allContexts.get(createContext) ?? [])]);
  return context;
}

const HostContext = /* @__PURE__ */ createHostContext();

/** Puts the scope, with all that features have added to it, in the context. */
export function useProvider(latestScope: Scope, { children }: SlotProviderProps): ReactElement {
  return useHostProvider(useStableValue(latestScope, sameFields), children, HostContext);
}
