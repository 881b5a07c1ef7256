// Copies that share a registry share its store, and so do `useSlotRegistry`, `useHasOutlet`,
// `useSlotLayout`, `PluginBoundary` and the devtools. Any of them may have made a record below.
import type { EqualityComparer } from '../values/comparers/types.js';
import type { HostParts } from './host.js';
import type {
  ConditionalOptions,
  ContributionOptions,
  RenderCallback,
  SlotContract,
  SlotEntry,
  SlotRegistry,
} from './public-types.js';

/** A callback whose props are known only to its slot's type. */
export type Render = RenderCallback<never> | null;
export type Options = ConditionalOptions<never>;

export interface StoredOptions extends ContributionOptions {
  /** Since 0.4.0. Whether `id` was given as `null`. That is no id, but a stored row may name it. */
  hasNullId?: boolean;
}

/** Follows one contribution, for the changes that leave the rest of its slot as it is. */
export interface Watcher {
  /** Called when the contribution has a new callback, or its contributor is hidden or shown again. */
  refresh(): void;
  /** What has gone wrong with the contribution, for the inspector to show. */
  readonly problem?: string | undefined;
}

/** The record of a contribution. It changes only when React commits. */
export interface Contribution {
  readonly slot: string;
  readonly key: string;
  /** Whether it came from `registry.add`, as opposed to a component. */
  readonly fromRegistry: boolean;
  /** The name of the plugin that it is from, if any. */
  plugin?: string | undefined;
  /** Sorts contributions that have the same `order`. It is unique within a registry. */
  sequence: number;
  /** Only an `active` one is in its slot. Suspense or Activity makes it `contributorHidden`. */
  status: 'new' | 'active' | 'contributorHidden' | 'removed';
  render: Render;
  /** Kept apart from the options, because an inline one is new on every render. */
  when: Options['when'];
  options: Readonly<StoredOptions>;
  readonly watchers: Set<Watcher>;
  /** Whether it stands for a contributor that has yet to hydrate, and so may lack its `meta`. */
  isStandIn?: boolean;
  /** In development, a stack that names its contributor. */
  origin?: { readonly stack?: string | undefined };
}

/** The contributions that share an id, or a single one that has no id. */
export interface IdGroup {
  /** By priority, so the winner is first. */
  readonly members: Contribution[];
  /** The winner's options, which give the group its `id` and `meta`. */
  options: StoredOptions;
  /** The options whose `order`, `before` and `after` say where the group goes. */
  position: ContributionOptions;
  /** The lowest of its members'. */
  sequence: number;
  /** A withdrawn group is not shown, but others can still be anchored to it. */
  isWithdrawn: boolean;
  /** The group that `before` or `after` names, if there is one. */
  anchor: IdGroup | undefined;
  /** Since 0.4.0. Whether it is withdrawn because the `meta` that it inherits is wrong. */
  breaksContract?: boolean;
  /** Whether an override names it, for the inspector to show. */
  isOverridden?: boolean;
  /** Which of the provider's props placed it and hid it, for the inspector to show. */
  placedBy?: string | undefined;
  hiddenBy?: string | undefined;
  /** A position that was not used because its anchor is missing, for the inspector to show. */
  ignoredPosition?: ContributionOptions | undefined;
}

/** Finds a slot's group by its id. */
export type FindGroup = (id: unknown) => IdGroup | undefined;

/** Changes groups after they are formed, and before they are sorted. It may give them anchors. */
export type AdjustGroups = (find: FindGroup, groups: readonly IdGroup[]) => void;

/** A slot at one moment. A new callback or `when` does not make a new one; any other change does. */
export interface Snapshot {
  /** What it was taken from, disabled contributions too, by order and sequence. */
  readonly contributions: readonly Contribution[];
  /** The adjustment that it was taken with. */
  readonly adjust?: AdjustGroups | undefined;
  /** The groups that are not withdrawn, in their final order. */
  readonly groups: readonly IdGroup[];
  /** The same, without the groups whose winner has a `null` render. */
  readonly shown: readonly IdGroup[];
  /** The groups whose anchors form a cycle. */
  readonly cyclic?: ReadonlySet<IdGroup> | undefined;
  /** Made by the first `entriesOf`. */
  entries?: readonly SlotEntry[];
}

export interface Listener {
  /**
   * The slot's entries may have changed.
   *
   * @param changed The contribution that changed, if it was just one.
   */
  onChange(changed?: Contribution): void;
  /**
   * The entries are the same, but an outlet may have to show something else: the contribution has
   * a new `when`, or was removed while its contributor was hidden. Readers have no such method.
   */
  onMinorChange?(changed: Contribution): void;
  /** Only an outlet has one, and that is how it is known. */
  readonly nesting?: SharedNesting;
  /** An outlet's, once it has committed. The devtools read them. */
  readonly settings?: { readonly props: object; readonly wrapPortal?: unknown };
  /** Whether it is an outlet that React has committed, and has not hidden. */
  readonly isShown?: boolean;
}

/** An outlet's place among those around it. `ContextFill` knows its context by `refuseBranch`. */
export interface SharedNesting {
  readonly outer: SharedNesting | undefined;
  refuseBranch(slot: string): void;
}

/** The listeners of each slot. */
export interface SharedListeners {
  /** Told of each contribution that changes in any slot. */
  readonly ofAnySlot: Set<(changed: Contribution) => void>;
  add(slot: string, listener: Listener): () => void;
  of(slot: string): ReadonlySet<Listener> | undefined;
  /** Since 0.4.0. The slots that have a listener. */
  slots?(): Iterable<string>;
  notify(slot: string): void;
  batch<Result>(change: () => Result): Result;
}

/** The contracts of a store. Their code is that of the copy which defined the first. */
export interface StoreContracts {
  /** By slot. */
  readonly all: ReadonlyMap<string, SlotContract>;
  /** Takes these in addition, or in place of those for the same slots. */
  add(contracts: readonly SlotContract[]): void;
  /** The contract of a slot, by any of its names. */
  of(slot: string): SlotContract | undefined;
  /** The slot that a name stands for. */
  readonly nameOf: (slot: string) => string;
  /** Throws if the contribution breaks its slot's contract. */
  check(slot: string, render: Render, options: Options): void;
  /** If the slot has a schema, a function that merges those fields of a stored `meta` that fit it. */
  mergerOf(slot: string): ((meta: unknown, stored: object) => unknown) | undefined;
  /** A provider's parts, under which former names work. */
  extend<Scope, Parts extends HostParts<Scope>>(parts: Parts & HostParts<Scope>): Parts;
}

/** What one mounted `PluginBoundary` says of its plugin. */
export interface PluginReport {
  readonly status: 'loading' | 'loaded' | 'crashed';
  readonly error?: unknown;
}

export interface PluginReports {
  /** For each name, the reports by the boundary that made them. */
  readonly byName: Map<string, Map<object, PluginReport>>;
  /** Called with the name whose reports have changed. */
  readonly listeners: Set<(name: string) => void>;
}

/** What each slot holds. */
export interface Store {
  /** The `STORE_VERSION` of the copy that made it. */
  readonly version: number;
  readonly listeners: SharedListeners;
  /** Called after every change to any slot. If an outlet came or went, they get its slot. */
  readonly observers: Set<(slotOfOutlet?: string) => void>;
  /**
   * Called with a slot's name just before `registry.add` or a handle changes that slot, so that the
   * server can copy it on write.
   */
  readonly beforeRegistryChange: Set<(slot: string) => void>;
  /** The contributions that are out of their slots while their contributors are hidden. */
  readonly withHiddenContributor: Set<Contribution>;
  /** Since 0.4.0. Present once the store has been given a contract. */
  contracts?: StoreContracts;
  /** Since 0.4.0. Made by the first `PluginBoundary` or `usePlugins`, with `reportsOf`. */
  pluginReports?: PluginReports;
  /** For the inspector of 0.3.0: one item for each boundary that shows its error fallback. */
  crashedPlugins?: Set<{ plugin: string }>;
  readonly comparer: EqualityComparer<unknown>;
  /** Counts the changes of every kind, new callbacks included. */
  readonly revision: number;
  /** Made by the first copy that asks for it. */
  registry: SlotRegistry | undefined;
  nextSequence(): number;
  /** Registers a contribution, or brings it up to date. The caller has checked its arguments. */
  put(contribution: Contribution, render: Render, options: Options): void;
  /** Takes a contribution out of its slot until the next `put`. */
  hide(contribution: Contribution): void;
  remove(contribution: Contribution): void;
  /** Reassigns the sequence numbers of some of a slot's contributions to match this list. */
  reorder(contributions: readonly Contribution[]): void;
  /** Refuses an id that the comparer cannot handle, before it can break an outlet. */
  checkIds(slot: string, options: ContributionOptions): void;
  slotNames(): string[];
  /** All that the slot holds, disabled contributions too, by order and sequence. */
  contributionsOf(slot: string): Contribution[];
  snapshotOf(slot: string): Snapshot;
  /** Whether nothing has changed since `snapshot`. Unlike `snapshotOf`, it never rebuilds. */
  isCurrent(slot: string, snapshot: Snapshot): boolean;
  notifyObservers(): void;
}
