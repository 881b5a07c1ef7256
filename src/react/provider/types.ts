import type { ReactNode } from 'react';

/** What stands in for a contribution that threw. `retry` renders it again. */
export type ErrorFallback =
  ReactNode | ((failure: { error: unknown; retry: () => void }) => ReactNode);

/** Hears of an error that a contribution threw, with its slot and its `id`. */
export type ErrorHandler = (error: unknown, info: { slot: string; id: unknown }) => void;
