import type { Store } from '../../../protocol/store.js';
import { asGiven } from '../../../store/contribution.js';
import { RecordedContribution } from './recorded-contribution.js';

const latestByStore = /* @__PURE__ */ new WeakMap<Store, RegistryVersion>();

/**
 * What `registry.add` had contributed at one moment. A slot is copied only when a page shows it or
 * just before it changes, so a request pays nothing for the slots that it does not show.
 */
export class RegistryVersion {
  readonly #store: Store;
  /** The slots that changed while this was the latest version, as they were before. */
  readonly #saved = new Map<string, RecordedContribution[]>();
  #next: RegistryVersion | undefined;
  /** Whether `#saved` has every slot. */
  #isComplete = false;

  private constructor(store: Store) {
    this.#store = store;
    store.beforeRegistryChange.add(this.#save);
    latestByStore.set(store, this);
  }

  /** Requests share a version until the registry changes. */
  static current(store: Store): RegistryVersion {
    const latest = latestByStore.get(store);
    if (!latest) return new RegistryVersion(store);
    if (latest.#saved.size === 0) return latest;
    store.beforeRegistryChange.delete(latest.#save);
    latest.#next = new RegistryVersion(store);
    return latest.#next;
  }

  read(slot: string): RecordedContribution[] {
    const saved = this.#saved.get(slot);
    if (saved || this.#isComplete) return saved ?? [];
    return this.#next ? this.#next.read(slot) : this.#copy(slot);
  }

  /** For the browser, where a version that followed the store would keep removed plugins for good. */
  detach(): void {
    if (!this.#isComplete) {
      if (this.#next) this.#next.detach();
      else this.#stopFollowing();
    }
    for (const recorded of [...this.#saved.values()].flat()) recorded.holdWeakly();
  }

  #stopFollowing(): void {
    this.#store.slotNames().forEach(this.#save);
    this.#isComplete = true;
    this.#store.beforeRegistryChange.delete(this.#save);
    latestByStore.delete(this.#store);
  }

  readonly #save = (slot: string): void => {
    if (!this.#saved.has(slot)) this.#saved.set(slot, this.#copy(slot));
  };

  #copy(slot: string): RecordedContribution[] {
    return this.#store
      .contributionsOf(slot)
      .filter((each) => each.fromRegistry)
      .sort((a, b) => a.sequence - b.sequence)
      .map((each) => new RecordedContribution(each, each.render, asGiven(each)));
  }
}
