// What copies of this package need from each other, when a plugin is bundled apart from its host.
// Change this file only by addition. `test/registry/protocol.test.tsx` pins it.
import type { Context, ReactElement, ReactNode } from 'react';
import type { ConditionalOptions, RenderCallback, SlotEntry } from './types.js';

/** Raise it only if a part has to go or to change shape. Version 2 had no `protocol` field. */
export const PROTOCOL = 3;

/** Raise it when the host gains something that a plugin's hook cannot do without. 0.2.0 had none. */
export const HOST_REVISION = 1;

/**
 * A registry, `useSlotRegistry` and the inspector share the `SlotStore` itself. Raise this when
 * the store, a contribution or a snapshot changes other than by addition.
 */
export const STORE_VERSION = 3;

/** Where a registry holds its store. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/store');

/** Where `globalThis` holds the `HostContexts`. Every release since version 2 looks here. */
export const CONTEXTS: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/contexts/2');

/** Where `globalThis` holds the update passes of `useSlotEntries`, as sets of `{ number }` by store. */
export const UPDATE_PASSES: unique symbol = /* @__PURE__ */ Symbol.for(
  'react-ordered-slots/passes',
);

/** Where a render callback's second argument holds its `PortalOutlet`. */
export const OUTLET: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/outlet');

/** Where the options of `registry.add` hold the name of a plugin. */
export const PLUGIN: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/plugin');

export interface PluginOption {
  [PLUGIN]?: string;
}

/** The context of each copy that has a provider, by the `createContext` of the React that it uses. */
export type HostContexts = WeakMap<object, readonly Context<Host | null>[]>;

/**
 * What a provider puts in its context. A plugin passes `scope` back. Some of its parts look
 * inside: they read `store`, `plugin`, `onError.value` and `revision`, and provide copies of it.
 */
export interface Host<Scope = unknown> {
  readonly protocol: number;
  /** 1 for a provider that is inside no other. The deepest one above a component is its host. */
  readonly depth: number;
  readonly scope: Scope;
  readonly parts: HostParts<Scope>;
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
  useEntries(scope: Scope, slot: string, listener: { onChange(): void }): readonly SlotEntry[];
  /** For `useSlotEntries`: the entries at this moment, outside a render. */
  readEntries(scope: Scope, slot: string): readonly SlotEntry[];
  /** For `useSlotEntries`, and up to 0.2.0 for `useSlotRegistry` and the inspector. */
  storeOf(scope: Scope): { readonly version: number };
}

export interface ContributionResult {
  /** For `PortalFill` to pass back in `PortalContent`. */
  readonly contribution: object;
  /** What a `Fill` renders in its own place. */
  readonly element?: ReactElement | undefined;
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

/** @param subject What met the other version, such as `useSlot("toolbar")`. */
export function versionError(subject: string): Error {
  return new Error(
    `${subject} and the rest of the app use versions of react-ordered-slots that differ too much. ` +
      'Install the same version in the host and its plugins.',
  );
}

/** Version 2 checks no version. It reads these fields first, so they throw the error for it. */
export function refuseVersion2(target: object, fields: PropertyKey[], subject: string): void {
  for (const field of fields) {
    Object.defineProperty(target, field, {
      get() {
        throw versionError(subject);
      },
    });
  }
}
