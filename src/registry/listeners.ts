/** Stands for every slot, where a listener names the slot it wants. */
export const ANY_SLOT = null;

/** Who wants to hear of changes to which slot. */
export class Listeners {
  readonly #bySlot = new Map<string | typeof ANY_SLOT, Set<() => void>>();
  /** The slots that changed during the running `batch`. */
  held: Set<string> | undefined;

  add(slot: string | typeof ANY_SLOT, listener: () => void): () => void {
    const listeners = this.#bySlot.get(slot) ?? new Set();
    this.#bySlot.set(slot, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#bySlot.delete(slot);
    };
  }

  notify(slot: string): void {
    if (this.held) this.held.add(slot);
    else {
      this.#call(slot);
      this.#call(ANY_SLOT);
    }
  }

  #call(slot: string | typeof ANY_SLOT): void {
    const listeners = this.#bySlot.get(slot);
    // A copy, so that a listener which subscribes again is not called without end.
    if (listeners) for (const listener of [...listeners]) if (listeners.has(listener)) listener();
  }
}

/** Runs `change`, and only then notifies for each slot that it changed, once. */
export function batch<Result>(listeners: Listeners, change: () => Result): Result {
  if (listeners.held) return change();
  const held = (listeners.held = new Set());
  try {
    return change();
  } finally {
    listeners.held = undefined;
    for (const slot of held) listeners.notify(slot);
  }
}
