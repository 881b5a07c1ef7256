'use client';

import { createContext, useContext, useRef } from 'react';
import {
  CONTEXTS,
  PROTOCOL,
  versionError,
  type Host,
  type HostContexts,
} from '../../registry/protocol.js';

/** The nearest provider, whichever copy of the package it is from. */
export function useNearestHost(): Host | undefined {
  const allContexts = (globalThis as { [CONTEXTS]?: HostContexts })[CONTEXTS];
  // The first list is kept: a copy that loads later has no provider above this component.
  // eslint-disable-next-line react-hooks/refs -- it is never written
  const { current: contexts = [] } = useRef(allContexts?.get(createContext));
  let nearest: Host | undefined;
  // eslint-disable-next-line react-hooks/refs -- it is never written
  for (const context of contexts) {
    // eslint-disable-next-line react-hooks/rules-of-hooks -- the list never changes under a component
    const host = useContext(context);
    if (host && host.depth > (nearest?.depth ?? 0)) nearest = host;
  }
  return nearest;
}

/** The nearest provider, or an error if there is none that this copy can use. */
export function useHost(caller: string, slot?: string): Host {
  const host = useNearestHost();
  if (host?.protocol === PROTOCOL) return host;
  const call = `${caller}(${slot === undefined ? '' : `"${String(slot)}"`})`;
  if (host) throw versionError(call);
  throw new Error(`${call} needs a <SlotProvider> above it. Wrap your app in one.`);
}
