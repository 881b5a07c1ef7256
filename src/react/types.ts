import type { ReactElement, ReactNode } from 'react';
import type { SlotName } from '../registry/define-slot.js';
import type { SlotEntry } from '../registry/types.js';

/** What stands in for a contribution that threw. `retry` renders it again. */
export type ErrorFallback =
  ReactNode | ((failure: { error: unknown; retry: () => void }) => ReactNode);

/** Hears of an error that a contribution threw, with its slot and its `id`. */
export type ErrorHandler = (error: unknown, info: { slot: string; id: unknown }) => void;

/** A shown contribution, as an outlet's child function gets it. */
export interface OutletEntry<Meta = unknown> extends SlotEntry<Meta> {
  /** The contribution, ready to render. It has `key` as its React key. */
  readonly element: ReactElement;
}

interface OutletOptions<Props, Meta> {
  /** The slot to show. */
  name: SlotName<Props, Meta>;
  /** Shown when the slot has nothing to show. */
  fallback?: ReactNode;
  /**
   * Stands in for a contribution that threw.
   * @default the provider's `errorFallback`
   */
  errorFallback?: ErrorFallback;
  /** Stands in for a contribution that is suspended. */
  loadingFallback?: ReactNode;
  /**
   * `false` lets contributions' errors through to the app's own error boundary.
   * @default true
   */
  isolate?: boolean | undefined;
  /** Lays the contributions out. It is not called when there are none. */
  children?: ((entries: OutletEntry<Meta>[]) => ReactNode) | undefined;
}

interface OutletData<Props> {
  /** Passed to each contribution's callback. Required if the slot's type has required props. */
  props: NoInfer<Props>;
}

/** Props of `Slot`. */
export type SlotProps<Props = object, Meta = unknown> = OutletOptions<Props, Meta> &
  (object extends Props ? Partial<OutletData<Props>> : OutletData<Props>);
