import { HashTable } from '../collections/hash-table.js';
import { SortedMultiMap } from '../collections/sorted-multi-map.js';
import { warnOnce } from '../collections/warn-once.js';
import { structural } from '../comparers/structural.js';
import type { EqualityComparer } from '../comparers/types.js';
import { anchorOf, isEnabled, slotError, type Contribution, type Render } from './contribution.js';
import { Listeners } from './listeners.js';
import type { SlotRegistry } from './slot-registry.js';
import { EMPTY_SNAPSHOT, takeSnapshot, type Snapshot } from './snapshot.js';
import type { ContributionOptions } from './types.js';

interface SlotState {
  readonly contributions: SortedMultiMap<number, Contribution>;
  /** Dropped by each change and taken on the next read, so that n changes cost one rebuild. */
  snapshot?: Snapshot | undefined;
}

const byArrival = (a: Contribution, b: Contribution): number => a.arrival - b.arrival;
const outcomeOf = (snapshot: Snapshot): string[][] =>
  snapshot.lines.map((line) => line.members.map((member) => member.key));

/** What each slot holds. Both the public registry and the React bindings write through this. */
export class SlotStore {
  readonly listeners = new Listeners();
  /** Set by `registryOf`. */
  registry: SlotRegistry | undefined;
  readonly #slots = new Map<string, SlotState>();
  #ids!: HashTable<unknown>;
  #arrivals = 0;

  constructor(comparer?: EqualityComparer<never>) {
    this.setComparer(comparer);
  }

  get comparer(): EqualityComparer<unknown> {
    return this.#ids.comparer;
  }

  setComparer(comparer: EqualityComparer<never> = structural): void {
    if (comparer === this.#ids?.comparer) return;
    // Stays empty: it vets the comparer, and each id's hash.
    this.#ids = new HashTable(comparer as EqualityComparer<unknown>);
    // An inline comparer is new on every render, so only a different outcome counts as a change.
    this.#slots.forEach((state, slot) => {
      if (!state.snapshot) return;
      const outcome = outcomeOf(takeSnapshot(this.contributionsOf(slot), this.comparer));
      if (!structural.equals(outcome, outcomeOf(state.snapshot))) this.#changed(slot, state);
    });
  }

  nextArrival(): number {
    return this.#arrivals++;
  }

  /** Registers a contribution, or brings it up to date. The caller has run `checkContribution`. */
  put(contribution: Contribution, render: Render, options: ContributionOptions): void {
    const { slot, handle, render: oldRender } = contribution;
    if (handle && !render === !oldRender && this.#isSame(contribution.options, options)) {
      contribution.render = render;
    } else {
      this.#checkIds(slot, options);
      let state = this.#slots.get(slot);
      if (!state) {
        state = { contributions: new SortedMultiMap(null, { tiebreak: byArrival }) };
        this.#slots.set(slot, state);
      }
      const order = options.order ?? 0;
      if (order !== handle?.key) {
        if (handle) state.contributions.remove(handle);
        contribution.handle = state.contributions.add(order, contribution);
      }
      contribution.render = render;
      contribution.options = { ...options };
      this.#changed(slot, state);
    }
    if (render !== oldRender) contribution.views?.forEach((view) => view.refresh());
  }

  remove(contribution: Contribution): void {
    const { slot, handle } = contribution;
    if (!handle) return;
    const state = this.#slots.get(slot)!;
    state.contributions.remove(handle);
    contribution.handle = undefined;
    if (!state.contributions.size) this.#slots.delete(slot);
    this.#changed(slot, state);
  }

  slotNames(): string[] {
    return [...this.#slots.keys()];
  }

  /** All that the slot holds, disabled contributions too, by order and arrival. */
  contributionsOf(slot: string): Contribution[] {
    const entries = this.#slots.get(slot)?.contributions.slice() ?? [];
    return entries.map((entry) => entry[1]);
  }

  snapshotOf(slot: string): Snapshot {
    const state = this.#slots.get(slot);
    if (!state) return EMPTY_SNAPSHOT;
    state.snapshot ??= takeSnapshot(this.contributionsOf(slot), this.comparer);
    if (state.snapshot.cyclic?.size && process.env.NODE_ENV !== 'production') {
      warnOnce(
        state,
        `Slot "${slot}": \`before\` and \`after\` form a cycle, so the contributions in it ` +
          'stand by their `order`. Remove one of the anchors.',
      );
    }
    return state.snapshot;
  }

  /** Whether nothing has changed since `snapshot`. Unlike `snapshotOf`, it never rebuilds. */
  isCurrent(slot: string, snapshot: Snapshot): boolean {
    const state = this.#slots.get(slot);
    return snapshot === (state ? state.snapshot : EMPTY_SNAPSHOT);
  }

  #changed(slot: string, state: SlotState): void {
    state.snapshot = undefined;
    this.listeners.notify(slot);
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

  /** Refuses an id that the comparer cannot handle here, where it harms no outlet. */
  #checkIds(slot: string, options: ContributionOptions): void {
    const anchor = anchorOf(options);
    try {
      if (options.id !== undefined) this.#ids.hashOf(options.id);
      if (anchor !== undefined) this.#ids.hashOf(anchor);
    } catch (error) {
      throw slotError(slot, `the comparer refused an id. ${String(error)}`);
    }
  }
}
