import type { Listener, Store } from '../../protocol/store.js';

/** Serves all the hooks of one slot, so that an outlet which changes no answer costs them nothing. */
class OutletWatch {
  readonly listeners = new Set<() => void>();
  readonly #store: Store;
  readonly #slot: string;
  /** The outlet that was last found to show. */
  #shown: Listener | undefined;
  /** Goes on from that one, so that hiding n outlets in turn takes n steps. */
  #rest: Iterable<Listener> = [];

  constructor(store: Store, slot: string) {
    this.#store = store;
    this.#slot = slot;
    this.update();
  }

  get hasOutlet(): boolean {
    return !!this.#shown;
  }

  update(): void {
    const { hasOutlet } = this;
    if (this.#shown?.isShown) return;
    this.#shown = this.#findNext();
    if (!this.#shown) {
      this.#rest = this.#store.listeners.of(this.#slot)?.values() ?? [];
      this.#shown = this.#findNext();
    }
    if (this.hasOutlet !== hasOutlet) for (const listener of this.listeners) listener();
  }

  #findNext(): Listener | undefined {
    for (const listener of this.#rest) if (listener.isShown) return listener;
    return undefined;
  }
}

const watchesByStore = /* @__PURE__ */ new WeakMap<Store, Map<string, OutletWatch>>();

/** Calls the listener now, and when the answer changes. Returns how to stop. */
export function watchOutlets(
  store: Store,
  slot: string,
  listener: (watch: OutletWatch) => void,
): () => void {
  if (!watchesByStore.has(store)) {
    const bySlot = new Map<string, OutletWatch>();
    watchesByStore.set(store, bySlot);
    store.observers.add((changed) => changed !== undefined && bySlot.get(changed)?.update());
  }
  const watches = watchesByStore.get(store)!;
  const watch = watches.get(slot) ?? new OutletWatch(store, slot);
  const onChange = (): void => listener(watch);
  watches.set(slot, watch);
  watch.listeners.add(onChange);
  onChange();
  return () => {
    watch.listeners.delete(onChange);
    if (watch.listeners.size === 0) watches.delete(slot);
  };
}
