import type { ReactElement, ReactNode } from 'react';
import type { SlotEntry, SlotName } from '../../protocol/public-types.js';
import type { ErrorFallback } from '../provider/provider-props.js';

/** A shown contribution, as an outlet's child function gets it. */
export interface OutletEntry<Meta = unknown> extends SlotEntry<Meta> {
  /** The contribution, ready to render. It has `key` as its React key. */
  readonly element: ReactElement;
  /** Under `keepAlive`, `true` while the contributor is hidden. The element then shows nothing. */
  readonly hidden?: boolean;
}

interface OutletOptions<Props, Meta> {
  /** The slot to show. */
  name: SlotName<Props, Meta>;
  /** Shown when the slot has nothing to show. */
  fallback?: ReactNode;
  /**
   * Shown in place of a contribution that threw.
   * @default the provider's `errorFallback`
   */
  errorFallback?: ErrorFallback;
  /** Shown in place of a contribution that is suspended. */
  loadingFallback?: ReactNode;
  /**
   * Lets content that suspends reach the Suspense boundary around the outlet, so that one fallback
   * shows until all of it has loaded. Errors stay isolated. A `PortalFill` keeps its own boundary.
   * @default false
   */
  suspend?: boolean | undefined;
  /**
   * `false` lets contributions' errors through to the app's own error boundary.
   * @default true
   */
  isolate?: boolean | undefined;
  /**
   * Keeps content mounted, and hidden, while Activity or Suspense hides its contributor.
   * @default false
   */
  keepAlive?: boolean | undefined;
  /**
   * Updates the outlet in a transition: old content stays while new content suspends, and
   * `<ViewTransition>` fires. The outlet can lag by a frame, so keep controlled inputs out of it.
   * @default false
   */
  transition?: boolean | undefined;
  /**
   * Where the outlet and a `ContextFill` each have their own provider of a context, `true` gives
   * the content the outlet's, as a menu needs, and `false` the contributor's, as a form needs.
   * @default false, with a warning in development if that ever matters
   */
  keepContexts?: boolean | undefined;
  /** Wraps each `PortalFill`'s content inside its portal, to give it the outlet's providers. */
  wrapPortal?: ((content: ReactNode) => ReactNode) | undefined;
  /** Under `ssr`, the server waits until this id has been contributed. The browser ignores it. */
  waitFor?: unknown;
  /**
   * The milliseconds after which `waitFor` gives up, and the outlet renders what it has.
   * @default 2000
   */
  waitTimeout?: number | undefined;
  /** Renders the contributions in your own markup. It is not called when there are none. */
  children?: ((entries: OutletEntry<Meta>[]) => ReactNode) | undefined;
}

interface OutletData<Props> {
  /** Passed to each contribution's callback. Required if the slot's type has required props. */
  props: NoInfer<Props>;
}

/** Props of `Slot`. */
export type SlotProps<Props = object, Meta = unknown> = OutletOptions<Props, Meta> &
  (object extends Props ? Partial<OutletData<Props>> : OutletData<Props>);
