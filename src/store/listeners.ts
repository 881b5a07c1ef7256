import type { Contribution, Listener, SharedListeners, Store } from '../protocol/store.js';

/** The slot's mounted outlets, hidden ones too, whichever copy of the package they are from. */
export function outletsOf(store: Store, slot: string): Listener[] {
  return [...(store.listeners.of(slot) ?? [])].filter(({ nesting }) => nesting);
}

/** The listeners of each slot. */
export class Listeners implements SharedListeners {
  readonly #bySlot = new Map<string, Set<Listener>>();
  readonly ofAnySlot = new Set<(changed: Contribution) => void>();
  /** The slots that changed during the running `batch`. */
  #batchedSlots: Set<string> | undefined;

  add(slot: string, listener: Listener): () => void {
    const listeners = this.#bySlot.get(slot) ?? new Set();
    this.#bySlot.set(slot, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#bySlot.delete(slot);
    };
  }

  of(slot: string): ReadonlySet<Listener> | undefined {
    return this.#bySlot.get(slot);
  }

  slots(): Iterable<string> {
    return this.#bySlot.keys();
  }

  notify(slot: string, changed?: Contribution): void {
    if (changed) for (const listener of this.ofAnySlot) listener(changed);
    if (this.#batchedSlots) {
      this.#batchedSlots.add(slot);
      return;
    }
    const listeners = this.of(slot);
    if (!listeners) return;
    // A copy, so that a listener which subscribes again is not called without end.
    for (const listener of [...listeners]) {
      if (listeners.has(listener)) listener.onChange(changed);
    }
  }

  notifyOutlets(changed: Contribution): void {
    this.of(changed.slot)?.forEach((listener) => listener.onMinorChange?.(changed));
  }

  /** Runs `change`, and only then notifies for each slot that it changed, once. */
  batch<Result>(change: () => Result): Result {
    if (this.#batchedSlots) return change();
    const slots = new Set<string>();
    this.#batchedSlots = slots;
    try {
      return change();
    } finally {
      this.#batchedSlots = undefined;
      for (const slot of slots) this.notify(slot);
    }
  }
}
