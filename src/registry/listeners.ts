import type { Contribution } from './contribution.js';

export interface Listener {
  /**
   * The slot's entries may have changed.
   *
   * @param isInCommit Whether a component made the change, so that React takes any update at once.
   */
  onChange: (isInCommit?: boolean) => void;
  /**
   * The entries are as they were, but what an outlet makes of them may not be: the contribution
   * has a new `when`, or went while it was hidden.
   */
  onHint?(contribution: Contribution): void;
}

/** Who wants to hear of changes to which slot. */
export class Listeners {
  readonly #bySlot = new Map<string, Set<Listener>>();
  /** The slots that changed during the running `batch`. */
  #held: Set<string> | undefined;

  add(slot: string, listener: Listener): () => void {
    const listeners = this.#bySlot.get(slot) ?? new Set();
    this.#bySlot.set(slot, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && !listeners.size) this.#bySlot.delete(slot);
    };
  }

  notify(slot: string, isInCommit = false): void {
    if (this.#held) {
      this.#held.add(slot);
      return;
    }
    const listeners = this.#bySlot.get(slot);
    if (!listeners) return;
    // A copy, so that a listener which subscribes again is not called without end.
    for (const listener of [...listeners]) {
      if (listeners.has(listener)) listener.onChange(isInCommit);
    }
  }

  hint(slot: string, contribution: Contribution): void {
    this.#bySlot.get(slot)?.forEach((listener) => listener.onHint?.(contribution));
  }

  /** Only outlets take hints. */
  hasOutlet(slot: string): boolean {
    return [...(this.#bySlot.get(slot) ?? [])].some((listener) => listener.onHint);
  }

  /** Runs `change`, and only then notifies for each slot that it changed, once. */
  batch<Result>(change: () => Result): Result {
    if (this.#held) return change();
    const held = new Set<string>();
    this.#held = held;
    try {
      return change();
    } finally {
      this.#held = undefined;
      for (const slot of held) this.notify(slot);
    }
  }
}
