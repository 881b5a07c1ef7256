import type { ContributionOptions, SlotRegistry } from '../protocol/public-types.js';
import type {
  Contribution,
  Options,
  Render,
  Snapshot,
  Store,
  StoredOptions,
} from '../protocol/store.js';
import { STORE_VERSION } from '../protocol/versions.js';
import { checkedNumber } from '../values/collections/checked-number.js';
import { checkComparer } from '../values/comparers/check-comparer.js';
import { structural } from '../values/comparers/structural.js';
import type { Compare, EqualityComparer } from '../values/comparers/types.js';
import { slotError } from './check-contribution.js';
import { byOrderThenSequence, copyOptions, isGivenAsEnabled } from './contribution.js';
import { Listeners } from './listeners.js';
import { EMPTY_SNAPSHOT, takeSnapshot } from './snapshot.js';
import { warnOfMistakes } from './warn-of-mistakes.js';

/** Keeps one slot's contributions in order. */
interface SlotCollection {
  readonly size: number;
  add(contribution: Contribution): void;
  delete(contribution: Contribution): void;
  toArray(): Contribution[];
}

/** The caller chooses it, so that an app ships only the one that it uses. */
export type SlotCollectionClass = new (order: Compare<Contribution>) => SlotCollection;

interface SlotState {
  readonly contributions: SlotCollection;
  /** Dropped by each change and taken on the next read, so that n changes cost one rebuild. */
  snapshot: Snapshot | undefined;
}

function keysByGroup({ groups }: Snapshot): string[][] {
  return groups.map((group) => group.members.map((member) => member.key));
}

/** What each slot holds. Both the public registry and the React bindings write through this. */
export class SlotStore implements Store {
  readonly version: number = STORE_VERSION;
  readonly listeners = new Listeners();
  readonly observers = new Set<(slotOfOutlet?: string) => void>();
  readonly beforeRegistryChange = new Set<(slot: string) => void>();
  readonly withHiddenContributor = new Set<Contribution>();
  comparer: EqualityComparer<unknown> = structural;
  revision = 0;
  registry: SlotRegistry | undefined;
  readonly #slots = new Map<string, SlotState>();
  readonly #Collection: SlotCollectionClass;
  #sequence = 0;

  constructor(Collection: SlotCollectionClass, comparer?: EqualityComparer<never>) {
    this.#Collection = Collection;
    this.setComparer(comparer);
  }

  setComparer(comparer: EqualityComparer<never> = structural): void {
    if (comparer === this.comparer) return;
    checkComparer(comparer);
    this.comparer = comparer as EqualityComparer<unknown>;
    // An inline comparer is new on every render, so only a different result counts as a change.
    this.#slots.forEach(({ snapshot }, slot) => {
      if (!snapshot) return;
      const keys = keysByGroup(takeSnapshot(snapshot.contributions, this.comparer));
      if (!structural.equals(keys, keysByGroup(snapshot))) this.#changed(slot);
    });
  }

  nextSequence(): number {
    return this.#sequence++;
  }

  put(contribution: Contribution, render: Render, options: Options): void {
    const { slot, status, render: oldRender, when: oldWhen } = contribution;
    const keepsItsEntry =
      status === 'active' &&
      !render === !oldRender &&
      !options.when === !oldWhen &&
      this.#areSameOptions(contribution.options, options);
    if (!keepsItsEntry) {
      this.checkIds(slot, options);
      this.#insert(contribution, copyOptions(options));
    }
    contribution.render = render;
    contribution.when = options.when;

    if (options.when !== oldWhen) this.revision++;
    if (!keepsItsEntry) this.#changed(slot, contribution);
    else if (options.when !== oldWhen) this.listeners.notifyOutlets(contribution);
    if (render !== oldRender || status === 'contributorHidden') this.#refresh(contribution);
  }

  hide(contribution: Contribution): void {
    if (contribution.status !== 'active') return;
    this.withHiddenContributor.add(contribution);
    this.#takeOut(contribution, 'contributorHidden');
    this.#refresh(contribution);
  }

  remove(contribution: Contribution): void {
    if (contribution.status === 'active') {
      this.#takeOut(contribution, 'removed');
    } else if (this.withHiddenContributor.delete(contribution)) {
      contribution.status = 'removed';
      this.listeners.notifyOutlets(contribution);
      this.notifyObservers();
    }
  }

  reorder(contributions: readonly Contribution[]): void {
    const sequences = contributions.map((each) => each.sequence).sort((a, b) => a - b);
    const moved = contributions.filter(
      (each, index) => each.status === 'active' && each.sequence !== sequences[index],
    );
    for (const each of moved) this.#slots.get(each.slot)!.contributions.delete(each);
    for (const [index, each] of contributions.entries()) each.sequence = sequences[index]!;
    for (const each of moved) this.#slots.get(each.slot)!.contributions.add(each);
    if (moved[0]) this.#changed(moved[0].slot);
  }

  checkIds(slot: string, options: ContributionOptions): void {
    const anchor = options.before ?? options.after;
    try {
      if (options.id != null) checkedNumber(this.comparer.hash(options.id), 'hash');
      if (anchor != null) checkedNumber(this.comparer.hash(anchor), 'hash');
    } catch (error) {
      throw slotError(slot, `the comparer refused an id. ${String(error)}`);
    }
  }

  slotNames(): string[] {
    return [...this.#slots.keys()];
  }

  contributionsOf(slot: string): Contribution[] {
    return this.#slots.get(slot)?.contributions.toArray() ?? [];
  }

  snapshotOf(slot: string): Snapshot {
    const state = this.#slots.get(slot);
    if (!state) return EMPTY_SNAPSHOT;
    if (!state.snapshot) {
      state.snapshot = takeSnapshot(state.contributions.toArray(), this.comparer);
      if (process.env.NODE_ENV !== 'production') warnOfMistakes(this, slot, state.snapshot);
    }
    return state.snapshot;
  }

  isCurrent(slot: string, snapshot: Snapshot): boolean {
    const state = this.#slots.get(slot);
    return snapshot === (state ? state.snapshot : EMPTY_SNAPSHOT);
  }

  notifyObservers(): void {
    if (this.observers.size === 0) return;
    for (const observer of this.observers) observer();
  }

  #insert(contribution: Contribution, options: ContributionOptions): void {
    const { slot, status } = contribution;
    let state = this.#slots.get(slot);
    if (!state) {
      state = { contributions: new this.#Collection(byOrderThenSequence), snapshot: undefined };
      this.#slots.set(slot, state);
    }
    if (status === 'active') state.contributions.delete(contribution);
    if (status === 'contributorHidden') this.withHiddenContributor.delete(contribution);
    contribution.status = 'active';
    contribution.options = options;
    state.contributions.add(contribution);
  }

  #takeOut(contribution: Contribution, status: 'contributorHidden' | 'removed'): void {
    const { slot } = contribution;
    const { contributions } = this.#slots.get(slot)!;
    contributions.delete(contribution);
    contribution.status = status;
    if (contributions.size === 0) this.#slots.delete(slot);
    this.#changed(slot, contribution);
  }

  #changed(slot: string, contribution?: Contribution): void {
    const state = this.#slots.get(slot);
    if (state) state.snapshot = undefined;
    this.revision++;
    this.listeners.notify(slot, contribution);
    this.notifyObservers();
  }

  #refresh({ watchers }: Contribution): void {
    this.revision++;
    for (const watcher of watchers) watcher.refresh();
  }

  #areSameOptions(a: StoredOptions, b: ContributionOptions): boolean {
    return (
      a.order === b.order &&
      a.priority === b.priority &&
      a.inheritMeta === b.inheritMeta &&
      a.enabled === isGivenAsEnabled(b) &&
      a.hasNullId === (b.id === null) &&
      this.#isSameId(a.id, b.id ?? undefined) &&
      this.#isSameId(a.before, b.before ?? undefined) &&
      this.#isSameId(a.after, b.after ?? undefined) &&
      (a.meta === b.meta || structural.equals(a.meta, b.meta))
    );
  }

  #isSameId(a: unknown, b: unknown): boolean {
    // Either comparer may be the stricter one.
    return a === b || (structural.equals(a, b) && this.comparer.equals(a, b));
  }
}
