import { readPairs } from './check-arguments.js';
import { isNumber } from './checked-number.js';
import { ShowsContents } from './shows-contents.js';
import { SortedMultiMap } from './sorted-multi-map.js';

/** A callback of a `SortedAction`. Only `invokeAsync` looks at its result, to await it. */
export type ActionHandler<Args extends unknown[]> = (...args: Args) => unknown;

interface Registration<Args extends unknown[]> {
  handler: ActionHandler<Args>;
  /** Orders equals. */
  arrival: number;
  remove(): void;
}

/** Remembers where a handler stood among its equals, so that it can return there. */
export interface Place {
  arrival?: number;
}

/** The key of a method for `useSortedAction`. It is global, so that another copy's action has it. */
export const ADD_IN_PLACE: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/add');

/**
 * Callbacks that run in a declared order: ascending, and ties in the order they were added.
 * Entries are `[order, handler]`.
 *
 * @example
 * const onSave = new SortedAction<[doc: Doc]>();
 * onSave.add(10, write);
 * onSave.add(0, validate);
 * onSave.invoke(doc); // validate, then write
 */
export class SortedAction<Args extends unknown[] = []> extends ShowsContents<
  [number, ActionHandler<Args>]
> {
  readonly #registrations = new SortedMultiMap<number, Registration<Args>>(null, {
    tiebreak: (a, b) => a.arrival - b.arrival,
  });
  #arrivals = 0;

  constructor(entries?: Iterable<readonly [number, ActionHandler<Args>]> | null) {
    super();
    const pairs = readPairs(entries, 'new SortedAction([[order, handler], …])');
    for (const [order, handler] of pairs) this.add(order, handler);
  }

  /** An independent copy with the same handlers. */
  clone(): SortedAction<Args> {
    return new SortedAction(this);
  }

  /** The number of handlers. */
  get size(): number {
    return this.#registrations.size;
  }

  /** Adds a handler, and returns a function that removes it. One added during a run waits for the next. */
  add(order: number, handler: ActionHandler<Args>): () => void {
    return this[ADD_IN_PLACE](order, handler, {});
  }

  /** @internal */
  [ADD_IN_PLACE](order: number, handler: ActionHandler<Args>, place: Place): () => void {
    checkOrder(order);
    checkHandler(handler);
    place.arrival ??= this.#arrivals++;
    const remove = (): void => void this.#registrations.remove(handle);
    const handle = this.#registrations.add(order, { handler, arrival: place.arrival, remove });
    return remove;
  }

  /** Removes the first entry with this handler, and returns whether there was one. */
  delete(handler: ActionHandler<Args>): boolean;
  /** Removes the first entry with this handler and this order, and returns whether there was one. */
  delete(handler: ActionHandler<Args>, order?: number): boolean;
  delete(handler: ActionHandler<Args>, ...rest: (number | undefined)[]): boolean {
    // `forEach` and `map` pass an index and then the list. That index is no order.
    const order = rest.length === 1 ? rest[0] : undefined;
    if (order !== undefined) checkOrder(order);
    const candidates = this.#registrations.range({ gte: order, lte: order });
    const first = candidates.find(([, each]) => each.handler === handler)?.[1];
    first?.remove();
    return !!first;
  }

  /** Runs the handlers in order. A throw stops the run and reaches the caller. */
  invoke(...args: Args): void {
    for (const { handler } of this.#registrations.values()) handler(...args);
  }

  /** Runs the handlers in order, awaiting each. A throw stops the run and rejects the promise. */
  async invokeAsync(...args: Args): Promise<void> {
    for (const { handler } of this.#registrations.values()) await handler(...args);
  }

  /** Removes every handler. */
  clear(): void {
    this.#registrations.clear();
  }

  /** `[order, handler]` pairs, in running order. */
  *[Symbol.iterator](): IterableIterator<[number, ActionHandler<Args>]> {
    for (const [order, { handler }] of this.#registrations) yield [order, handler];
  }
}

function checkOrder(order: number): void {
  if (!isNumber(order)) {
    throw new RangeError(`A handler's order is ${String(order)}. Pass a number other than NaN.`);
  }
}

export function checkHandler(handler: unknown): void {
  if (typeof handler !== 'function') {
    throw new TypeError(`A handler is of type ${typeof handler}. Pass a function.`);
  }
}
