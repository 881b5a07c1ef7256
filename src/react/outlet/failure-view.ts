'use client';

import { useSyncExternalStore, type ReactNode } from 'react';
import type { OutletSettings } from './outlet-context.js';

interface FailureViewProps {
  outlet: OutletSettings;
  error: unknown;
  retry: () => void;
}

/** Shows the outlet's `errorFallback`, or else the provider's. */
export function FailureView({ outlet, error, retry }: FailureViewProps): ReactNode {
  const setting = outlet.scope.settings.errorFallback;
  const inherited = useSyncExternalStore(setting.subscribe, () => setting.value);
  const fallback = outlet.errorFallback === undefined ? inherited : outlet.errorFallback;
  return typeof fallback === 'function' ? fallback({ error, retry }) : fallback;
}
