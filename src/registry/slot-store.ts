import { checkedNumber } from '../collections/checked-number.js';
import { checkComparer } from '../comparers/check-comparer.js';
import { structural } from '../comparers/structural.js';
import type { Compare, EqualityComparer } from '../comparers/types.js';
import { slotError } from './check-contribution.js';
import {
  anchorOf,
  byOrderThenSequence,
  copyOptions,
  isEnabled,
  type Contribution,
  type Options,
  type Render,
} from './contribution.js';
import { Listeners } from './listeners.js';
import { STORE_VERSION } from './protocol.js';
import { EMPTY_SNAPSHOT, takeSnapshot, type Snapshot } from './snapshot.js';
import type { ContributionOptions, SlotRegistry } from './types.js';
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
export class SlotStore {
  readonly version: number = STORE_VERSION;
  readonly listeners = new Listeners();
  /** Called after every change to any slot. If an outlet came or went, they get its slot. */
  readonly observers = new Set<(slotOfOutlet?: string) => void>();
  /**
   * Called with a slot's name just before `registry.add` or a handle changes that slot, so that a
   * reader can copy it on write. It is here because the registry may be another copy's.
   */
  readonly beforeRegistryChange = new Set<(slot: string) => void>();
  /** The contributions that are out of their slots while their contributors are hidden. */
  readonly withHiddenContributor = new Set<Contribution>();
  /** For the inspector: one item for each boundary that shows its error fallback. */
  declare crashedPlugins?: Set<{ plugin: string }>;
  comparer: EqualityComparer<unknown> = structural;
  /** Counts the changes of every kind, new callbacks included. */
  revision = 0;
  /** Set by `registryOf`. */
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

  /** Registers a contribution, or brings it up to date. The caller has checked its arguments. */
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

  /** Takes a contribution out of its slot until the next `put`. */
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

  /** Reassigns the sequence numbers of some of a slot's contributions to match this list. */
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

  /** Refuses an id that the comparer cannot handle, before it can break an outlet. */
  checkIds(slot: string, options: ContributionOptions): void {
    const anchor = anchorOf(options);
    try {
      if (options.id !== undefined) checkedNumber(this.comparer.hash(options.id), 'hash');
      if (anchor !== undefined) checkedNumber(this.comparer.hash(anchor), 'hash');
    } catch (error) {
      throw slotError(slot, `the comparer refused an id. ${String(error)}`);
    }
  }

  slotNames(): string[] {
    return [...this.#slots.keys()];
  }

  /** All that the slot holds, disabled contributions too, by order and sequence. */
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

  /** Whether nothing has changed since `snapshot`. Unlike `snapshotOf`, it never rebuilds. */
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

  #areSameOptions(a: ContributionOptions, b: ContributionOptions): boolean {
    return (
      a.order === b.order &&
      a.priority === b.priority &&
      a.inheritMeta === b.inheritMeta &&
      isEnabled(a) === isEnabled(b) &&
      this.#isSameId(a.id, b.id) &&
      this.#isSameId(a.before, b.before) &&
      this.#isSameId(a.after, b.after) &&
      (a.meta === b.meta || structural.equals(a.meta, b.meta))
    );
  }

  #isSameId(a: unknown, b: unknown): boolean {
    // Either comparer may be the stricter one.
    return a === b || (structural.equals(a, b) && this.comparer.equals(a, b));
  }
}
