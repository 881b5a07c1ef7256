'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import type { ErrorFallbackProps } from '../provider/provider-props.js';
import type { OutletSettings } from '../seam.js';

/** Shows the outlet's `errorFallback`, or else the provider's. */
export function ErrorFallbackView({
  settings,
  ...failure
}: ErrorFallbackProps & { settings: OutletSettings }): ReactNode {
  const ofProvider = settings.scope.errorFallback;
  const inherited = useSyncExternalStore(ofProvider.subscribe, () => ofProvider.value);
  const fallback = settings.errorFallback === undefined ? inherited : settings.errorFallback;
  return typeof fallback === 'function' ? fallback(failure) : fallback;
}
