import type { Context, ReactElement, ReactNode } from 'react';
import type { Subscribable } from '../shared/subscribable.js';
import type {
  ConditionalOptions,
  ErrorHandler,
  RenderCallback,
  RenderContext,
  SlotEntry,
  SlotOverride,
} from './public-types.js';
import type { Contribution, Listener, Snapshot, Store } from './store.js';
import { KEEP_CONTEXTS, OUTLET } from './symbols.js';

/** The context of each copy that has a provider, by the `createContext` of the React that it uses. */
export type HostContexts = WeakMap<object, readonly Context<Host | null>[]>;

/** What a provider puts in its context. */
export interface Host<Scope = SharedScope> {
  readonly protocol: number;
  /** 1 for a provider that is inside no other. The deepest one above a component is its host. */
  readonly depth: number;
  readonly scope: Scope;
  readonly parts: HostParts<Scope>;
  /** Since 0.4.0. The context that holds it. */
  readonly context?: Context<Host | null>;
}

/**
 * The fields of a scope that another copy reads or sets. `PluginBoundary` and `SlotScope` provide
 * copies of the scope, made with a spread, so its other fields have to survive that.
 */
export interface SharedScope {
  /** The `HOST_REVISION` of the provider's copy of the package. */
  readonly revision: number;
  readonly parts: HostParts<this>;
  readonly store: Store;
  readonly onError: { readonly value: ErrorHandler | undefined };
  /** The plugin that contributions made in this scope are from. */
  readonly plugin?: string | undefined;
  /** The plugins whose boundaries are around that plugin's. */
  readonly outerPlugins?: readonly string[] | undefined;
  /** Present where a slot's name stands for another. It gives the name that the store knows. */
  readonly fullNameOf?: ((slot: string) => string) | undefined;
  /** Since 0.4.0. The scope that the nearest `SlotScope` is in. */
  readonly outsideSlotScope?: SharedScope;
  /** How many `PluginBoundary`s have yet to load or crash, for `usePluginsReady` of 0.3.0. */
  readonly loadingPlugins?: Subscribable<number>;
  readonly overrides?: SharedOverrides;
  /** A nested provider looks at it, and uses it only if it is from its own copy. */
  readonly serverRecord?: object | undefined;
  /** In development, the scope that a nested provider is in. */
  readonly outer?: SharedScope | undefined;
}

/** The provider's props as they were last committed, for the edits of `useSlotLayout`. */
export interface SharedOverrides {
  rows: readonly SlotOverride[];
  defaults: readonly SlotOverride[] | null | undefined;
}

/** What a contributor gives: a render callback, or the node that one would return. */
export type Content = RenderCallback<never> | ReactNode;

/** The functions of the host that a plugin calls. */
export interface HostParts<Scope> {
  /** For `useSlot` and each kind of fill. It checks its arguments. */
  useContribution(
    scope: Scope,
    slot: string,
    content: Content,
    options: ConditionalOptions<never> | undefined,
    caller: 'useSlot' | 'Fill' | 'ContextFill' | 'PortalFill',
  ): ContributionResult;
  /** For `Slot`, whose props it gets. */
  useOutlet(scope: Scope, props: { name: string }): ReactElement;
  /** For `useSlotEntries`: the entries to render. It calls `onChange` when they may be outdated. */
  useEntries(scope: Scope, slot: string, listener: Listener): readonly SlotEntry[];
  /** For `useSlotEntries`: the entries at this moment, outside a render. */
  readEntries(scope: Scope, slot: string): readonly SlotEntry[];
  /** For `useSlotEntries` of 0.3.0: the key of its update passes. */
  storeOf(scope: Scope): object;
  /**
   * The store's snapshot as this provider shows it. It has to give the same object for the same.
   * `useSlotLayout` wraps it, so `useEntries` and `readEntries` call the one in `scope.parts`.
   */
  resolve(scope: Scope, slot: string, snapshot: Snapshot, isServerPass?: boolean): Snapshot;
  /**
   * Since 0.4.0. Calls `render` now and returns `true`, or else later, and then once for all such
   * requests. Every render that a change of a slot causes is asked for in this way.
   */
  requestRender?(scope: Scope, slot: string, render: () => void, changed?: Contribution): boolean;
  /**
   * Since 0.4.0. Called from an effect, it calls back once updates of slots have stopped following
   * each other. That is before the paint, unless the chain is long. Returns how to cancel it.
   */
  afterUpdates?(scope: Scope, callback: () => void): () => void;
  /** Since 0.4.0. Has `transition` outlets show these plugins' contributions in the next render. */
  showPlugins?(scope: Scope, plugins: readonly string[]): void;
  /** Says that the scope's plugin has crashed, gone or mounted anew, so no more of it will hydrate. */
  discardPlugin?(scope: Scope): void;
}

export interface ContributionResult {
  /** For `PortalFill` to pass back in `PortalContent`. */
  readonly contribution: object;
  /** What a `Fill` renders in its own place. */
  readonly element?: ReactElement | undefined;
}

/** What a callback's second argument has beside its public fields. */
export interface OutletContext extends RenderContext<never> {
  readonly [OUTLET]: PortalOutlet;
  readonly [KEEP_CONTEXTS]?: boolean | undefined;
}

/** The props of the element that a callback gets as `replaced`. */
export interface SharedViewProps {
  readonly contribution: Contribution;
  readonly replaced: ReactElement<SharedViewProps> | null;
}

/** An outlet, as a `PortalFill` sees it. */
export interface PortalOutlet {
  /** Higher for an outlet that mounted later. */
  readonly mountOrder: number;
  /** The element to put in the portal: the content inside the host's boundaries. */
  renderPortal(content: PortalContent): ReactElement;
}

export interface PortalContent {
  readonly contribution: object;
  /** `null` unmounts the content. */
  readonly render: RenderCallback<never> | null;
  /** The `props` and `replaced` that the outlet called the contribution with. */
  readonly props: object;
  readonly replaced: ReactNode;
  /** While this is true, `props` are those of an outlet that has gone, and fit no new callback. */
  readonly hasNoOutlet?: (() => boolean) | undefined;
}
