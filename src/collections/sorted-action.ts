import { isNumber } from './checked-number.js';
import { SortedMultiMap } from './sorted-multi-map.js';

/** A callback of a `SortedAction`. Only `invokeAsync` looks at its result, to await it. */
export type ActionHandler<Args extends unknown[]> = (...args: Args) => unknown;

/**
 * Callbacks that run in a declared order: ascending, and equals in the order they were added.
 * Entries are `[order, handler]`.
 *
 * @example
 * const onSave = new SortedAction<[doc: Doc]>();
 * onSave.add(10, write);
 * onSave.add(0, validate);
 * onSave.invoke(doc); // validate, then write
 */
export class SortedAction<Args extends unknown[] = []> implements Iterable<
  [number, ActionHandler<Args>]
> {
  readonly #handlers = new SortedMultiMap<number, ActionHandler<Args>>();

  constructor(entries?: Iterable<readonly [number, ActionHandler<Args>]> | null) {
    for (const [order, handler] of entries ?? []) this.add(order, handler);
  }

  /** The number of handlers. */
  get size(): number {
    return this.#handlers.size;
  }

  /** Adds a handler, and returns a function that removes it. One added during a run waits for the next. */
  add(order: number, handler: ActionHandler<Args>): () => void {
    if (!isNumber(order)) {
      throw new RangeError(`A handler's order is ${String(order)}. Pass a number other than NaN.`);
    }
    checkHandler(handler);
    const handle = this.#handlers.add(order, handler);
    return () => void this.#handlers.remove(handle);
  }

  /** Runs the handlers in order. A throw stops the run and reaches the caller. */
  invoke(...args: Args): void {
    for (const handler of this.#handlers.values()) handler(...args);
  }

  /** Runs the handlers in order, awaiting each. A throw stops the run and rejects the promise. */
  async invokeAsync(...args: Args): Promise<void> {
    for (const handler of this.#handlers.values()) await handler(...args);
  }

  /** Removes every handler. */
  clear(): void {
    this.#handlers.clear();
  }

  /** `[order, handler]` pairs, in running order. */
  [Symbol.iterator](): IterableIterator<[number, ActionHandler<Args>]> {
    return this.#handlers.entries();
  }
}

export function checkHandler(handler: unknown): void {
  if (typeof handler !== 'function') {
    throw new TypeError(`A handler is of type ${typeof handler}. Pass a function.`);
  }
}
