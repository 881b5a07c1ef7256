import { HashTable } from '../collections/hash-table.js';
import { LeanMultiMap } from '../collections/lean-multi-map.js';
import { structural } from '../comparers/structural.js';
import type { EqualityComparer } from '../comparers/types.js';
import { slotError } from './check-contribution.js';
import {
  anchorOf,
  byOrderThenArrival,
  copyOptions,
  isEnabled,
  type Contribution,
  type Options,
  type Render,
} from './contribution.js';
import { Listeners } from './listeners.js';
import { EMPTY_SNAPSHOT, takeSnapshot, type Snapshot } from './snapshot.js';
import type { ContributionOptions, SlotRegistry } from './types.js';
import { warnOfCycle } from './warn-of-cycle.js';

interface SlotState {
  readonly contributions: LeanMultiMap<Contribution>;
  /** Dropped by each change and taken on the next read, so that n changes cost one rebuild. */
  snapshot: Snapshot | undefined;
}

function outcomeOf({ lines }: Snapshot): string[][] {
  return lines.map((line) => line.members.map((member) => member.key));
}

/** What each slot holds. Both the public registry and the React bindings write through this. */
export class SlotStore {
  readonly listeners = new Listeners();
  /** Inspectors, which hear of every change to any slot. */
  readonly observers = new Set<() => void>();
  /** Out of their slots for now, because their contributors are hidden. */
  readonly hidden = new Set<Contribution>();
  /** Counts the changes of every kind, new callbacks included. */
  revision = 0;
  /** Set by `registryOf`. */
  registry: SlotRegistry | undefined;
  readonly #slots = new Map<string, SlotState>();
  /** Stays empty: it vets the comparer, and each id's hash. */
  #ids: HashTable<unknown>;
  #arrivals = 0;

  constructor(comparer?: EqualityComparer<never>) {
    this.#ids = new HashTable(comparer as EqualityComparer<unknown> | undefined);
  }

  get comparer(): EqualityComparer<unknown> {
    return this.#ids.comparer;
  }

  setComparer(comparer: EqualityComparer<never> = structural): void {
    if (comparer === this.comparer) return;
    this.#ids = new HashTable(comparer as EqualityComparer<unknown>);
    // An inline comparer is new on every render, so only a different outcome counts as a change.
    this.#slots.forEach(({ snapshot }, slot) => {
      if (!snapshot) return;
      const outcome = outcomeOf(takeSnapshot(snapshot.enabled, this.comparer));
      if (!structural.equals(outcome, outcomeOf(snapshot))) this.#changed(slot);
    });
  }

  nextArrival(): number {
    return this.#arrivals++;
  }

  /** Registers a contribution, or brings it up to date. The caller has checked its arguments. */
  put(contribution: Contribution, render: Render, options: Options): void {
    const { slot, status, render: oldRender, when: oldWhen } = contribution;
    const keepsItsEntry =
      status === 'live' &&
      !render === !oldRender &&
      !options.when === !oldWhen &&
      this.#isSame(contribution.options, options);
    if (!keepsItsEntry) {
      this.checkIds(slot, options);
      this.#file(contribution, copyOptions(options));
    }
    contribution.render = render;
    contribution.when = options.when;

    if (!keepsItsEntry) this.#changed(slot, !contribution.isStatic);
    else if (options.when !== oldWhen) this.listeners.hint(slot, contribution);
    if (render !== oldRender || status === 'hidden') this.#refresh(contribution);
  }

  /** Takes a contribution out of its slot until the next `put`. */
  hide(contribution: Contribution): void {
    if (contribution.status !== 'live') return;
    this.hidden.add(contribution);
    this.#withdraw(contribution, 'hidden');
    this.#refresh(contribution);
  }

  remove(contribution: Contribution): void {
    if (contribution.status === 'live') {
      this.#withdraw(contribution, 'gone');
    } else if (this.hidden.delete(contribution)) {
      contribution.status = 'gone';
      this.listeners.hint(contribution.slot, contribution);
      this.tellObservers();
    }
  }

  /** Deals one slot's contributions their own arrivals again, so that they stand as listed. */
  rearrange(contributions: readonly Contribution[]): void {
    const arrivals = contributions.map((each) => each.arrival).sort((a, b) => a - b);
    const moved = contributions.filter(
      (each, index) => each.status === 'live' && each.arrival !== arrivals[index],
    );
    for (const each of moved) this.#slots.get(each.slot)!.contributions.delete(each);
    for (const [index, each] of contributions.entries()) each.arrival = arrivals[index]!;
    for (const each of moved) this.#slots.get(each.slot)!.contributions.add(each);
    if (moved[0]) this.#changed(moved[0].slot);
  }

  /** Refuses an id that the comparer cannot handle here, where it harms no outlet. */
  checkIds(slot: string, options: ContributionOptions): void {
    const anchor = anchorOf(options);
    try {
      if (options.id !== undefined) this.#ids.hashOf(options.id);
      if (anchor !== undefined) this.#ids.hashOf(anchor);
    } catch (error) {
      throw slotError(slot, `the comparer refused an id. ${String(error)}`);
    }
  }

  slotNames(): string[] {
    return [...this.#slots.keys()];
  }

  /** All that the slot holds, disabled contributions too, by order and arrival. */
  contributionsOf(slot: string): Contribution[] {
    return this.#slots.get(slot)?.contributions.toArray() ?? [];
  }

  snapshotOf(slot: string): Snapshot {
    const state = this.#slots.get(slot);
    if (!state) return EMPTY_SNAPSHOT;
    state.snapshot ??= takeSnapshot(state.contributions.toArray(), this.comparer);
    if (process.env.NODE_ENV !== 'production') warnOfCycle(state, slot, state.snapshot);
    return state.snapshot;
  }

  /** Whether nothing has changed since `snapshot`. Unlike `snapshotOf`, it never rebuilds. */
  isCurrent(slot: string, snapshot: Snapshot): boolean {
    const state = this.#slots.get(slot);
    return snapshot === (state ? state.snapshot : EMPTY_SNAPSHOT);
  }

  tellObservers(): void {
    this.observers.forEach((observer) => observer());
  }

  #file(contribution: Contribution, options: ContributionOptions): void {
    const { slot, status } = contribution;
    let state = this.#slots.get(slot);
    if (!state) {
      state = { contributions: new LeanMultiMap(byOrderThenArrival), snapshot: undefined };
      this.#slots.set(slot, state);
    }
    if (status === 'live') state.contributions.delete(contribution);
    if (status === 'hidden') this.hidden.delete(contribution);
    contribution.status = 'live';
    contribution.options = options;
    state.contributions.add(contribution);
  }

  #withdraw(contribution: Contribution, status: 'hidden' | 'gone'): void {
    const { slot } = contribution;
    const { contributions } = this.#slots.get(slot)!;
    contributions.delete(contribution);
    contribution.status = status;
    if (contributions.size === 0) this.#slots.delete(slot);
    this.#changed(slot, !contribution.isStatic);
  }

  #changed(slot: string, isInCommit = false): void {
    const state = this.#slots.get(slot);
    if (state) state.snapshot = undefined;
    this.revision++;
    this.listeners.notify(slot, isInCommit);
    this.tellObservers();
  }

  #refresh({ watchers }: Contribution): void {
    this.revision++;
    for (const watcher of watchers) watcher.refresh();
  }

  #isSame(a: ContributionOptions, b: ContributionOptions): boolean {
    return (
      a.order === b.order &&
      a.priority === b.priority &&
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
