import {
  byOrderThenArrival,
  type Contribution,
  type Options,
  type Render,
} from '../../registry/contribution.js';
import type { OverridesBySlot } from '../../registry/overrides.js';
import type { SlotStore } from '../../registry/slot-store.js';
import { takeSnapshot, type Snapshot } from '../../registry/snapshot.js';
import { Recording } from './recording.js';
import { ServerClock } from './server-clock.js';

/** What one outlet's HTML holds, beside the registry's contributions. */
export interface Served {
  readonly contributors: readonly Recording[];
  /** The callback to render for a contribution, which is mostly its own. */
  renderOf(contribution: Contribution): Render;
}

/**
 * What one server render shows. The browser builds the same again while it hydrates, so that an
 * outlet which hydrates late still matches its HTML. Nothing here is written to the store, which
 * requests may share.
 */
export class ServerRecord {
  readonly store: SlotStore;
  /** Whether the provider has committed, which it never does on the server. */
  isInBrowser = false;
  readonly clock = new ServerClock();
  readonly waitsForIds = new Set<{ awaitsAnIdIn(slot: string): boolean }>();
  readonly #overrides: OverridesBySlot | undefined;
  readonly #slots = new Map<string, Map<string, Recording>>();

  constructor(store: SlotStore, overrides: OverridesBySlot | undefined) {
    this.store = store;
    this.#overrides = overrides;
    for (const slot of store.slotNames()) {
      const statics = store.contributionsOf(slot).filter((each) => each.isStatic);
      for (const live of statics.sort((a, b) => a.arrival - b.arrival)) {
        this.record(live, live.render, { ...live.options, when: live.when });
      }
    }
  }

  record(live: Contribution, render: Render, options: Options): void {
    const recording = new Recording(live, render, options);
    if (this.isInBrowser) recording.loosen();
    const recordings = this.#slots.get(live.slot) ?? new Map<string, Recording>();
    this.#slots.set(live.slot, recordings.set(live.key, recording));
    this.clock.wake();
  }

  /** Whether an outlet's wait holds up this contributor, which is then noted as lingering. */
  holdsUp(slot: string, key: string): boolean {
    const isHeldUp = [...this.waitsForIds].some((wait) => wait.awaitsAnIdIn(slot));
    if (isHeldUp) this.find(slot, key)!.lingers = true;
    return isHeldUp;
  }

  enterBrowser(): void {
    this.isInBrowser = true;
    for (const slot of this.#slots.keys()) {
      for (const recording of this.recordingsOf(slot)) recording.loosen();
    }
  }

  /** The slot's recordings, the registry's first, and then in the order that they rendered. */
  recordingsOf(slot: string): Recording[] {
    return [...(this.#slots.get(slot)?.values() ?? [])];
  }

  find(slot: string, key: string): Recording | undefined {
    return this.#slots.get(slot)?.get(key);
  }

  /** The slot's hook contributions so far. */
  contributorsOf(slot: string): Recording[] {
    return this.recordingsOf(slot).filter((recording) => !recording.isStatic);
  }

  /** The slot as an outlet's HTML has it. Without `served`, that is the registry's part alone. */
  snapshotOf(slot: string, served: Served | undefined): Snapshot {
    const statics = this.recordingsOf(slot).filter((recording) => recording.isStatic);
    const copies = [...statics, ...(served?.contributors ?? [])].map((recording, arrival) => {
      const copy = recording.toContribution(slot, arrival);
      return served ? { ...copy, render: served.renderOf(copy) } : copy;
    });
    return takeSnapshot(
      copies.sort(byOrderThenArrival),
      this.store.comparer,
      this.#overrides?.get(slot),
    );
  }

  /** Gives contributors the server's order of arrival: a Suspense boundary hydrates out of turn. */
  adoptOrder(served: readonly Recording[]): void {
    const lives = served.flatMap(({ live }) => (live && live.status !== 'gone' ? [live] : []));
    this.store.rearrange(lives);
  }

  /** Called when an outlet of the slot has hydrated. */
  release(slot: string): void {
    for (const recording of this.recordingsOf(slot)) recording.release();
  }
}
