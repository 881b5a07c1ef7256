import type {
  Contribution,
  IdGroup,
  Options,
  Render,
  Snapshot,
  Store,
} from '../../../protocol/store.js';
import type { Scope } from '../../../react/scope.js';
import { Subscribable } from '../../../shared/subscribable.js';
import { byOrderThenSequence, createContribution } from '../../../store/contribution.js';
import { takeSnapshot } from '../../../store/snapshot.js';
import { RecordedContribution } from './recorded-contribution.js';
import { RegistryVersion } from './registry-version.js';
import { ServerClock } from './server-clock.js';

/** What one outlet's HTML holds, beside the registry's contributions. */
export interface OutletContents {
  readonly contributors: readonly RecordedContribution[];
  /** May give the copy of a contribution another callback. */
  prepare(copy: Contribution): void;
  /** On the server, what the outlet shows, once it has rendered. */
  shownGroups?: readonly IdGroup[];
  /** On the server, the slot with the groups that are hidden by a `null` render. */
  snapshot?: Snapshot;
}

/** An outlet that waits for an id. */
export interface IdWait {
  noteId(id: unknown): void;
  /** Whether a prerender may yet cut the wait short, and leave it to the render that resumes. */
  readonly isPending: boolean;
}

/** What one server render has seen of one slot. */
interface SlotRecord {
  /** By key, in the order that they rendered. */
  readonly contributors: Map<string, RecordedContribution>;
  readonly idWaits: Set<IdWait>;
  /** In the browser, the sequence numbers that are kept for contributors which hydrate late. */
  readonly reserved: Map<string, number>;
}

/**
 * What one server render shows. The browser builds the same again while it hydrates, so that an
 * outlet which hydrates late still matches its HTML. Nothing here is written to the store, which
 * requests may share.
 */
export class ServerRecord {
  readonly store: Store;
  /** The provider's `ssr`, as it first was. */
  readonly mode: boolean | 'sync';
  readonly clock: ServerClock;
  readonly registry: RegistryVersion;
  /** Whether the provider has committed, which it never does on the server. */
  isInBrowser = false;
  /** The plugins whose components are not going to hydrate. */
  readonly discardedPlugins = new Subscribable<readonly string[]>([]);
  /** The contributions that are made with no marker: those of `useSlot` and `PortalFill`. */
  readonly unmarked = new WeakSet<Contribution>();
  /** In the browser, whether some Suspense boundary may have failed to hydrate. */
  mayHaveLostHtml = (): boolean => true;
  readonly #slots = new Map<string, SlotRecord>();

  constructor(store: Store, mode: boolean | 'sync', outer: unknown) {
    // A provider inside another shares its pauses, so that the outer one holds the shell for both.
    this.clock = outer instanceof ServerRecord ? outer.clock : new ServerClock();
    this.store = store;
    this.mode = mode;
    this.registry = RegistryVersion.current(store);
  }

  slot(name: string): SlotRecord {
    const slot = this.#slots.get(name) ?? {
      contributors: new Map(),
      idWaits: new Set(),
      reserved: new Map(),
    };
    this.#slots.set(name, slot);
    return slot;
  }

  /** The contributions of the slot's components so far. */
  contributorsOf(slot: string): RecordedContribution[] {
    return [...this.slot(slot).contributors.values()];
  }

  add(live: Contribution, render: Render, options: Options): RecordedContribution {
    const recorded = new RecordedContribution(live, render, options);
    if (this.isInBrowser) recorded.holdWeakly();
    const { contributors, idWaits, reserved } = this.slot(live.slot);
    live.sequence = reserved.get(live.key) ?? live.sequence;
    contributors.set(live.key, recorded);
    for (const wait of idWaits) wait.noteId(recorded.options.id);
    this.clock.wake();
    return recorded;
  }

  enterBrowser(): void {
    this.isInBrowser = true;
    this.registry.detach();
    for (const { contributors } of this.#slots.values()) {
      contributors.forEach((recorded) => recorded.holdWeakly());
    }
  }

  /** The slot as an outlet's HTML has it. Without `contents`, that is the registry's part alone. */
  snapshotOf(slot: string, contents: OutletContents | undefined): Snapshot {
    const recorded = [...this.registry.read(slot), ...(contents?.contributors ?? [])];
    const copies = recorded.map((each, sequence) => {
      const copy = each.toContribution(slot, sequence);
      contents?.prepare(copy);
      return copy;
    });
    return takeSnapshot(copies.sort(byOrderThenSequence), this.store.comparer);
  }

  /** Gives contributors the order that they have in the HTML: boundaries hydrate out of turn. */
  adoptOrder(scope: Scope, slot: string, keys: readonly string[]): void {
    const { contributors, reserved } = this.slot(slot);
    const inHtml = keys.map(
      (key) =>
        contributors.get(key)?.live ??
        createContribution(
          slot,
          key,
          reserved.get(key) ?? this.store.nextSequence(),
          false,
          undefined,
        ),
    );
    const movable = inHtml.filter((live) => live.status !== 'removed');
    // What has mounted without hydrating came later than all of those.
    const later = this.store
      .contributionsOf(slot)
      .filter(({ fromRegistry, key }) => !fromRegistry && !contributors.has(key))
      .sort((a, b) => a.sequence - b.sequence);
    if (!scope.parts.reorder(scope, [...movable, ...later])) return;
    for (const { key, sequence } of movable) reserved.set(key, sequence);
  }
}
