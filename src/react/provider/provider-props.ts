import type { ReactNode } from 'react';
import type {
  ErrorHandler,
  SlotContract,
  SlotOverride,
  SlotRegistry,
} from '../../protocol/public-types.js';
import type { EqualityComparer } from '../../values/comparers/types.js';

/** What an `errorFallback` function is given. The library passes every field that applies. */
export interface ErrorFallbackProps {
  /** What the contribution threw. */
  error: unknown;
  /** Renders the contribution again. */
  retry: () => void;
  /** The contribution's slot. */
  slot?: string;
  /** The contribution's `id`, if it has one. */
  id?: unknown;
  /** The name of the contribution's plugin, if it is from one. */
  plugin?: string;
  /** The element of the contribution that this one replaced or wrapped, or `null`. */
  replaced?: ReactNode;
}

/** What to show in place of a contribution that threw: a node, or a function that returns one. */
export type ErrorFallback = ReactNode | ((failure: ErrorFallbackProps) => ReactNode);

/** Props of `BasicSlotProvider`. */
export interface BasicSlotProviderProps {
  /** A registry from `createSlotRegistry`. Without one, the provider makes its own. */
  registry?: SlotRegistry | undefined;
  /**
   * Decides which ids are equal. A `registry` that you pass in keeps its own comparer.
   * @default structural
   */
  comparer?: EqualityComparer<never> | undefined;
  /**
   * What `defineContract` has returned for the host's slots. They apply to a `registry` too, and
   * once given, they stay.
   */
  contracts?: readonly SlotContract[] | undefined;
  /** Is called when a contribution or a plugin throws. */
  onError?: ErrorHandler | undefined;
  /** Shown in place of a contribution that threw, unless its outlet has its own `errorFallback`. */
  errorFallback?: ErrorFallback;
  /**
   * With `false`, only `retry` renders a failed contribution again. By default a new callback or
   * new `props` do too.
   * @default true
   */
  autoRetry?: boolean | undefined;
  /** The contributors and outlets. */
  children?: ReactNode;
}

/** Props of `SlotProvider`. */
export interface SlotProviderProps extends BasicSlotProviderProps {
  /**
   * How contributions with the same `order` are sorted: `'arrival'` in the order that their
   * contributors mounted, `'tree'` by their contributors' places in the React tree.
   * @default 'arrival'
   */
  ties?: 'arrival' | 'tree' | undefined;
  /** Moves or hides contributions by id, or changes their `meta`. A later override wins. */
  overrides?: readonly SlotOverride[] | null | undefined;
  /** The app's or an admin's overrides, which apply before `overrides`. Edits never copy them. */
  defaultOverrides?: readonly SlotOverride[] | null | undefined;
  /**
   * Puts `useSlot` and `Fill` contributions in the server's HTML. Pass `'sync'` if the server has
   * its data before it renders, and `true` for Server Components. Pass the same value on the server
   * and in the browser. It is read once, when the provider mounts.
   * @default false
   */
  ssr?: boolean | 'sync' | undefined;
}
