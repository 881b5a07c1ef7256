import type { Plan } from '../../react/seam.js';
import {
  byOrderThenSequence,
  createContribution,
  type Contribution,
  type Render,
} from '../../registry/contribution.js';
import { takeSnapshot } from '../../registry/snapshot.js';
import { listIn } from '../../shared/list-in.js';
import { Subscribable } from '../../shared/subscribable.js';
import { signatureOf, type ManifestEntry } from './manifest.js';
import { RecordedContribution } from './recorded-contribution.js';
import type { ServerRecord } from './server-record.js';

/** How long HTML stays for a contributor that may never hydrate, once the page has loaded. */
const TIMEOUT_MS = 3500;

/**
 * The contributors that are in one outlet's HTML, as the browser gets to them. The outlet hydrates
 * at once, with a stand-in for each that is late. A stand-in suspends, so React leaves its HTML.
 */
export class LateContributors {
  readonly #record: ServerRecord;
  readonly #slot: string;
  #entries: readonly ManifestEntry[] = [];
  readonly #standIns = new Map<string, RecordedContribution>();
  /** React's callbacks, by the key that each waits for. */
  readonly #retries = new Map<string, (() => void)[]>();
  #isWatching = false;
  readonly hasTimedOut = new Subscribable(false);

  constructor(record: ServerRecord, slot: string) {
    this.#record = record;
    this.#slot = slot;
  }

  /** What to hydrate with. It suspends for a contributor that the manifest cannot describe. */
  read(entries: readonly ManifestEntry[]): RecordedContribution[] {
    this.#entries = entries;
    const findRemounted = this.#createRemountFinder();
    return entries.map((entry) => {
      const [key, description] = entry;
      const recorded = this.#committed(key);
      if (recorded && (description.isPartial || !recorded.hasGone)) return recorded;
      if (!recorded) this.#watch();
      const { order, plugin, isEmpty, isPartial, ...options } = description;
      const remounted = isPartial ? findRemounted(entry) : undefined;
      if (isPartial && !remounted) throw this.#arrivalOf(key);

      const standIn = new RecordedContribution(
        createContribution(this.#slot, key, 0, false, plugin),
        isEmpty ? null : this.#renderOnArrival(key),
        remounted
          ? { ...remounted.options, enabled: options.enabled }
          : { ...options, order: Number(order ?? 0) },
      );
      this.#standIns.set(key, standIn);
      return standIn;
    });
  }

  /** Whether the outlet has no way to hydrate: what it suspended for has not come. */
  get isStuck(): boolean {
    const findRemounted = this.#createRemountFinder();
    return this.#entries.some(
      (entry) => entry[1].isPartial && !this.#committed(entry[0]) && !findRemounted(entry),
    );
  }

  /** Adds the stand-ins to what an outlet that has hydrated reads from the store. */
  addTo(plan: Plan): void {
    const { scope, slot, outlet } = plan.settings;
    const missing = slot === this.#slot ? this.#stillMissing() : [];
    if (missing.length === 0) return;
    const all = [...plan.snapshot.contributions, ...missing].sort(byOrderThenSequence);
    plan.snapshot = scope.parts.resolve(scope, slot, takeSnapshot(all, scope.store.comparer));
    plan.groups = plan.snapshot.shown;
    plan.effects.push(() => this.hasTimedOut.subscribe(outlet.rerender));
  }

  /** Stand-ins for those that have yet to come, each placed after the one before it in the HTML. */
  #stillMissing(): Contribution[] {
    if (this.#standIns.size === 0 || this.hasTimedOut.value) return [];
    const findRemounted = this.#createRemountFinder();
    const sequences = this.#entries.map(([key]) => this.#committed(key)?.live?.sequence);
    const first = sequences.find((each) => each !== undefined) ?? this.#record.store.nextSequence();
    let previous = first - 0.5;
    const missing = this.#entries.flatMap((entry, index) => {
      previous = sequences[index] ?? previous;
      const standIn = this.#standIns.get(entry[0]);
      if (!standIn || this.#committed(entry[0]) || findRemounted(entry)) return [];
      return standIn.toContribution(
        this.#slot,
        previous + (index + 1) / (2 * sequences.length + 2),
      );
    });
    if (missing.length === 0) this.#standIns.clear();
    return missing;
  }

  #committed(key: string): RecordedContribution | undefined {
    const recorded = this.#record.slot(this.#slot).contributors.get(key);
    return recorded?.hasCommitted ? recorded : undefined;
  }

  #renderOnArrival(key: string): Render {
    return (props, context) => {
      const recorded = this.#committed(key);
      if (!recorded || recorded.hasGone) throw this.#arrivalOf(key);
      return recorded.toContribution(this.#slot, 0).render?.(props, context);
    };
  }

  /**
   * Not a promise: React has to hear in the contributor's own commit. An update that is waiting
   * for the HTML to hydrate would otherwise replace it.
   */
  #arrivalOf(key: string): object {
    return { then: (retry: () => void) => void listIn(this.#retries, key).push(retry) };
  }

  #watch(): void {
    if (this.#isWatching) return;
    this.#isWatching = true;
    const unsubscribe = this.#record.store.listeners.add(this.#slot, {
      onChange: (changed) => {
        const keys =
          changed && this.#committed(changed.key) ? [changed.key] : [...this.#retries.keys()];
        for (const key of keys)
          this.#retries
            .get(key)
            ?.splice(0)
            .forEach((retry) => retry());
      },
    });
    const timer = setInterval(() => {
      // The server may still be sending the contributor.
      if (globalThis.document?.readyState === 'loading') return;
      clearInterval(timer);
      unsubscribe();
      this.hasTimedOut.set(true);
    }, TIMEOUT_MS);
  }

  /**
   * A contributor whose Suspense boundary failed on the server never hydrates: React mounts it
   * anew, under another key. Returns a function that finds each such contribution once.
   */
  #createRemountFinder(): (entry: ManifestEntry) => Contribution | undefined {
    let bySignature: Map<string, Contribution[]> | undefined;
    return ([, description]) => {
      if (!bySignature) {
        bySignature = new Map();
        for (const live of this.#record.store.contributionsOf(this.#slot).reverse()) {
          if (live.fromRegistry || this.#committed(live.key)) continue;
          listIn(bySignature, signatureOf(live.options, live.plugin)).push(live);
        }
      }
      return bySignature.get(signatureOf(description, description.plugin))?.pop();
    };
  }
}
