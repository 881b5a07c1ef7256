'use client';

import { createContext, useContext, useRef, type Context } from 'react';
import type { Host, HostContexts, SharedScope } from '../../protocol/host.js';
import { CONTEXTS } from '../../protocol/symbols.js';
import { PROTOCOL, versionError } from '../../protocol/versions.js';
import type { Scope } from '../scope.js';

/** The contexts of all the copies of the package that have a provider. */
export function useHostContexts(): readonly Context<Host | null>[] {
  const allContexts = (globalThis as { [CONTEXTS]?: HostContexts })[CONTEXTS];
  // The first list is kept: a copy that loads later has no provider above this component.
  // eslint-disable-next-line react-hooks/refs -- it is never written
  return useRef(allContexts?.get(createContext)).current ?? [];
}

/** The nearest provider, whichever copy of the package it is from. */
export function useNearestHost(): Host | undefined {
  let nearest: Host | undefined;
  for (const context of useHostContexts()) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the list never changes under a component
    const host = useContext(context);
    if (host && host.depth > (nearest?.depth ?? 0)) nearest = host;
  }
  return nearest;
}

/** The host's scope, if there is a host and this copy of the package can use it. */
export function usableScopeOf(host: Host | undefined): Scope | undefined {
  return host?.protocol === PROTOCOL && host.scope.revision ? (host.scope as Scope) : undefined;
}

/** The nearest provider, or an error if there is none that this copy can use. */
export function useHost(caller: string, slot?: string): Host {
  const host = useNearestHost();
  if (usableScopeOf(host)) return host!;
  const call = `${caller}(${slot === undefined ? '' : `"${String(slot)}"`})`;
  if (host) throw versionError(call);
  throw new Error(`${call} needs a <SlotProvider> above it. Wrap your app in one.`);
}

/** The name that the store knows, for code that reads it without going through the scope's parts. */
export function fullNameIn(scope: SharedScope, slot: string): string {
  return scope.fullNameOf?.(slot) ?? slot;
}
