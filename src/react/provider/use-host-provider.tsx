'use client';

import { useMemo, type Context, type ReactElement, type ReactNode } from 'react';
import type { Host } from '../../protocol/host.js';
import { PROTOCOL } from '../../protocol/versions.js';
import type { Scope } from '../scope.js';
import { useHostContexts, useNearestHost } from './use-host.js';

/**
 * Makes this scope the nearest host's, whichever copy of the package has the one above it.
 *
 * @param ownContext A provider's. Anything inside a provider uses the context that is there, so that
 * a plugin's copy adds none for every hook to read.
 */
export function useHostProvider(
  scope: Scope,
  children: ReactNode,
  ownContext?: Context<Host | null>,
): ReactElement {
  const contexts = useHostContexts();
  const nearest = useNearestHost();
  const depth = (nearest?.depth ?? 0) + 1;
  const context = ownContext ?? nearest?.context ?? contexts[0]!;
  const host = useMemo(
    (): Host<Scope> => ({ protocol: PROTOCOL, depth, scope, parts: scope.parts, context }),
    [depth, scope, context],
  );
  return <context.Provider value={host}>{children}</context.Provider>;
}
