import type { Contribution, Render } from '../../../protocol/store.js';
import type { OutletProps, Plan } from '../../../react/seam.js';
import { byOrderThenSequence, createContribution } from '../../../store/contribution.js';
import { winnerOf } from '../../../store/id-group.js';
import { takeSnapshot } from '../../../store/snapshot.js';
import { hashPluginName, isInert, type ManifestEntry } from '../record/manifest.js';
import { RecordedContribution } from '../record/recorded-contribution.js';
import type { ServerRecord } from '../record/server-record.js';
import { Arrivals } from './arrivals.js';
import { noteStandIn } from './first-call.js';
import { hasMarkerGone } from './lost-html.js';

/**
 * The contributors that are in one outlet's HTML, as the browser gets to them. The outlet hydrates
 * at once, with a stand-in for each that is late. A stand-in suspends, so React leaves its HTML.
 */
export class LateContributors {
  readonly arrivals: Arrivals;
  readonly #record: ServerRecord;
  /** The outlet's, as they are in the HTML. */
  readonly #props: Pick<OutletProps, 'name' | 'props' | 'suspend'>;
  #entries: readonly ManifestEntry[] = [];
  readonly #standIns = new Map<string, RecordedContribution>();
  /** Whether the outlet has no way to hydrate: what it suspended for is not coming. */
  #isStuck = false;
  /** The contributor that the whole outlet last suspended for. */
  #blocking: ManifestEntry | undefined;

  constructor(record: ServerRecord, { name, props, suspend }: OutletProps) {
    this.arrivals = new Arrivals(record, name);
    this.#record = record;
    this.#props = { name, props, suspend };
  }

  /** What to hydrate with. It suspends for a contributor that no stand-in can replace. */
  read(entries: readonly ManifestEntry[]): RecordedContribution[] {
    const { name: slot, suspend } = this.#props;
    this.#entries = entries;
    return entries.map((entry) => {
      const [key, description] = entry;
      const { order, plugin, isEmpty, isPartial, hides } = description;
      const recorded = this.arrivals.get(key);
      if (recorded && (!recorded.hasGone || (isPartial && !suspend))) return recorded;
      if (!isInert(description)) {
        if (!recorded) this.arrivals.waitFor(key);
        // Under `suspend`, a stand-in would have no boundary of its own to keep its HTML in.
        if (suspend || isPartial) this.#suspendFor(entry, !!recorded);
      }

      const live = createContribution(slot, key, 0, false, plugin);
      live.isStandIn = true;
      const standIn = new RecordedContribution(live, isEmpty ? null : this.#renderOnArrival(key), {
        ...description,
        order: order === undefined ? undefined : Number(order),
        ...(hides && { id: this.#idOfAny(hides) }),
      });
      this.#standIns.set(key, standIn);
      return standIn;
    });
  }

  /** Calls `onStuck` if the outlet turns out to have no way to hydrate. Returns how to stop. */
  mount(onStuck: () => void): () => void {
    const unsubscribe = this.arrivals.losses.subscribe(() => {
      const entry = this.#blocking;
      if (this.#isStuck || (entry && !this.arrivals.get(entry[0]) && this.#createLossTest()(entry)))
        onStuck();
    });
    const unmount = this.arrivals.mount();
    return () => {
      unsubscribe();
      unmount();
    };
  }

  /** Adds the stand-ins to what an outlet that has hydrated reads from the store. */
  addTo(plan: Plan): void {
    const { scope, slot, outlet } = plan.settings;
    const missing = slot === this.#props.name ? this.#stillMissing() : [];
    if (missing.length === 0) return;
    const all = [...plan.snapshot.contributions, ...missing].sort(byOrderThenSequence);
    plan.snapshot = scope.parts.resolve(scope, slot, takeSnapshot(all, scope.store.comparer));
    plan.groups = plan.snapshot.shown;
    const { losses } = this.arrivals;
    const lossesAtRender = losses.value;
    plan.effects.push(() => {
      if (losses.value !== lossesAtRender) outlet.rerender();
      return losses.subscribe(outlet.rerender);
    });
  }

  /** A stand-in that did not show in the HTML has neither content nor `meta` to show now. */
  leaveOutUnseen(plan: Plan, last: Plan): void {
    if (this.#standIns.size === 0) return;
    const shownKeys = new Set(last.groups.map((group) => winnerOf(group).key));
    plan.groups = plan.groups.filter(
      (group) => !winnerOf(group).isInHtml || shownKeys.has(winnerOf(group).key),
    );
  }

  #suspendFor(entry: ManifestEntry, isStuck: boolean): never {
    this.#blocking = entry;
    this.#isStuck = isStuck;
    // Later, because this is a render.
    if (isStuck || this.#createLossTest()(entry))
      void Promise.resolve().then(this.arrivals.noteLoss);
    throw this.arrivals.thenableFor(entry[0]);
  }

  /** Returns a function that says whether a contributor which has yet to hydrate is not coming. */
  #createLossTest(): (entry: ManifestEntry) => boolean {
    const { store, discardedPlugins, unmarked, mayHaveLostHtml } = this.#record;
    const newcomers = store
      .contributionsOf(this.#props.name)
      .filter(({ fromRegistry, key }) => !fromRegistry && !this.arrivals.get(key));
    const suspects = newcomers.length > 0 && mayHaveLostHtml() ? newcomers : [];
    const kinds = new Set(
      suspects.map((each) => {
        const pluginHash = each.plugin === undefined ? undefined : hashPluginName(each.plugin);
        return `${!unmarked.has(each)} ${pluginHash}`;
      }),
    );
    const discardedHashes = new Set(discardedPlugins.value.map(hashPluginName));

    return ([key, { pluginHashes = [], hasMarker = false }]) => {
      const isDiscarded = pluginHashes.some((hash) => discardedHashes.has(hash));
      if (this.arrivals.hasTimedOut || isDiscarded) return true;
      const kind = `${hasMarker} ${pluginHashes.at(-1)}`;
      // With no marker to ask, it may be any newcomer of its kind. If not, it returns when it comes.
      return (hasMarker ? hasMarkerGone(key) : undefined) ?? kinds.has(kind);
    };
  }

  /** The id that these contributions share, if the browser has one of them. */
  #idOfAny(keys: readonly string[]): unknown {
    const fromRegistry = this.#record.registry.read(this.#props.name);
    const known = keys.map(
      (key) => this.arrivals.get(key) ?? fromRegistry.find((each) => each.key === key),
    );
    return known.find(Boolean)?.options.id;
  }

  /** Stand-ins for those that have yet to come, each placed after the one before it in the HTML. */
  #stillMissing(): Contribution[] {
    if (this.#standIns.size === 0) return [];
    const isLost = this.#createLossTest();
    const { reserved } = this.#record.slot(this.#props.name);
    const sequences = this.#entries.map(
      ([key]) => this.arrivals.get(key)?.live?.sequence ?? reserved.get(key),
    );
    const first = sequences.find((each) => each !== undefined) ?? this.#record.store.nextSequence();
    let previous = first - 0.5;
    const missing = this.#entries.flatMap(([key, description], index) => {
      previous = sequences[index] ?? previous;
      const standIn = this.#standIns.get(key);
      if (!standIn || this.arrivals.get(key)) return [];
      if (isInert(description) || isLost([key, description])) return [];
      const sequence = previous + (index + 1) / (2 * sequences.length + 2);
      const copy = standIn.toContribution(this.#props.name, sequence);
      if (description.hides)
        copy.options = { ...copy.options, id: this.#idOfAny(description.hides) };
      return copy;
    });
    if (missing.length === 0) {
      this.#standIns.clear();
      this.arrivals.stopWaiting();
    }
    return missing;
  }

  #renderOnArrival(key: string): Render {
    const getCallback = (): Render | undefined => {
      const recorded = this.arrivals.get(key);
      return recorded?.hasGone ? undefined : recorded?.toContribution(this.#props.name, 0).render;
    };
    const standIn: Render = (props, context) => {
      const callback = getCallback();
      if (callback === undefined) throw this.arrivals.thenableFor(key);
      return callback?.(props, context);
    };
    noteStandIn(standIn, getCallback);
    return standIn;
  }
}
