import { naturalOrder } from '../comparers/natural-order.js';
import { createContribution, type Contribution, type Render } from './contribution.js';
import type { SlotStore } from './slot-store.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';
import type { ContributionOptions } from './types.js';

/** A contributor as it first rendered, and its live record, which may have moved on since. */
type Recording = [render: Render, options: ContributionOptions, live: Contribution];

/**
 * What one server render shows. The browser builds the same again while it hydrates, so that an
 * outlet which hydrates late still matches its HTML. Nothing here is written to the store, which
 * requests may share.
 */
export class ServerRender {
  readonly #store: SlotStore;
  /** Copies of what had been added to the registry when the render began. */
  readonly #statics = new Map<string, Contribution[]>();
  readonly #recordings = new Map<string, Map<string, Recording>>();
  readonly #committed = new Set<string>();
  readonly #waiting: (() => void)[] = [];

  constructor(store: SlotStore) {
    this.#store = store;
    for (const slot of store.slotNames()) {
      const statics = store.contributionsOf(slot).filter((each) => each.isStatic);
      this.#statics.set(
        slot,
        statics.map(({ key, arrival, render, options }) =>
          createContribution(slot, key, arrival, true, render, options),
        ),
      );
    }
  }

  record(live: Contribution, render: Render, options: ContributionOptions): void {
    const recordings = this.#recordings.get(live.slot) ?? new Map<string, Recording>();
    this.#recordings.set(live.slot, recordings.set(live.key, [render, options, live]));
  }

  commit(key: string): void {
    this.#committed.add(key);
    for (const wake of this.#waiting.splice(0)) wake();
  }

  nextCommit(): Promise<void> {
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  /** The keys of the slot's contributors so far, in the order they rendered. */
  keysOf(slot: string): string[] {
    return [...(this.#recordings.get(slot)?.keys() ?? [])];
  }

  hasCommitted(slot: string, keys: string[]): boolean {
    return keys.every((key) => this.#committed.has(key) && this.#recordings.get(slot)?.has(key));
  }

  /** The slot with its static contributions, and then the contributors that have these keys. */
  snapshotOf(slot: string, keys: string[]): Snapshot {
    const recorded = keys.map((key) => {
      const [render, options] = this.#recordings.get(slot)!.get(key)!;
      return createContribution(slot, key, this.#store.nextArrival(), false, render, options);
    });
    const sorted = [...(this.#statics.get(slot) ?? []), ...recorded].sort((a, b) =>
      naturalOrder(a.options.order ?? 0, b.options.order ?? 0),
    );
    return takeSnapshot(sorted, this.#store.comparer);
  }

  /** Gives contributors the server's order of arrival: a Suspense boundary hydrates out of turn. */
  adoptOrder(slot: string, keys: string[]): void {
    const lives = keys.map((key) => this.#recordings.get(slot)!.get(key)![2]);
    const arrivals = lives.map((live) => live.arrival).sort((a, b) => a - b);
    const registered = lives.filter(
      (live, index) => live.handle && live.arrival !== arrivals[index],
    );
    for (const live of registered) this.#store.remove(live);
    lives.forEach((live, index) => (live.arrival = arrivals[index]!));
    for (const live of registered) this.#store.put(live, live.render, live.options);
  }
}
