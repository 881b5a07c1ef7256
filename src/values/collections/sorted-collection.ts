import type { Compare } from '../comparers/types.js';
import { checkBounds, warnOfUndefinedBounds, type Bounds, type RangeOptions } from './bounds.js';
import { ShowsContents } from './shows-contents.js';
import { SortedEntries, type Entry } from './sorted-entries.js';

/** Options of the sorted collections. */
export interface SortOptions<Key, Value> {
  /**
   * Orders the keys or scores.
   * @default naturalOrder
   */
  compare?: Compare<Key> | undefined;
  /** Orders the values or members that share a key or score. Without it, insertion order does. */
  tiebreak?: Compare<Value> | undefined;
}

/** What `SortedMultiMap` and `SortedSet` share. `Pair` is an entry as users see it. */
export abstract class SortedCollection<
  Key,
  Value,
  Pair extends [unknown, unknown],
> extends ShowsContents<Pair> {
  readonly #sorted: SortedEntries<Key, Value>;
  readonly #options: SortOptions<Key, Value>;
  readonly #toPair: (entry: Entry<Key, Value>) => Pair;

  protected constructor(
    options: SortOptions<Key, Value> | undefined,
    toPair: (entry: Entry<Key, Value>) => Pair,
  ) {
    super();
    this.#options = { compare: options?.compare, tiebreak: options?.tiebreak };
    this.#sorted = new SortedEntries(options?.compare, options?.tiebreak);
    this.#toPair = toPair;
  }

  protected get sorted(): SortedEntries<Key, Value> {
    return this.#sorted;
  }

  protected get sortOptions(): SortOptions<Key, Value> {
    return this.#options;
  }

  /** Removes entries from `sorted` and from whatever else the subclass keeps them in. */
  protected abstract discard(entries: Entry<Key, Value>[]): void;

  /** Removes everything. */
  abstract clear(): void;

  /** The number of entries. */
  get size(): number {
    return this.sorted.size;
  }

  /** The entry at a rank. A negative one counts from the end. */
  at(index: number): Pair | undefined {
    const whole = Math.trunc(index) || 0;
    return this.slice(whole, whole === -1 ? Infinity : whole + 1)[0];
  }

  /** The entries from rank `start` up to `end`. Negative ones count from the end. */
  slice(start: number = 0, end: number = Infinity): Pair[] {
    const toRank = (index: number): number => {
      const whole = Math.trunc(index) || 0;
      return whole < 0 ? Math.max(whole + this.size, 0) : whole;
    };
    return this.sorted.between(toRank(start), toRank(end)).map(this.#toPair);
  }

  /** Removes and returns the entry at a rank. A negative one counts from the end. */
  deleteAt(rank: number): Pair | undefined {
    // Stricter than `at`: the `undefined` that `rankOf` can return must not remove the first entry.
    if (!Number.isInteger(rank)) {
      throw new RangeError(`deleteAt got the rank ${String(rank)}. Pass a whole number.`);
    }
    const start = rank < 0 ? rank + this.size : rank;
    return this.#take(start, start + 1).map(this.#toPair)[0];
  }

  /** Removes and returns the first entry. */
  popMin(): Pair | undefined {
    return this.#take(0, 1).map(this.#toPair)[0];
  }

  /** Removes and returns the last entry. */
  popMax(): Pair | undefined {
    return this.#take(this.size - 1, this.size).map(this.#toPair)[0];
  }

  /** The entries within the bounds. */
  range(options: RangeOptions<Key> = {}): Pair[] {
    checkBounds('range', options);
    const { reverse, offset = 0, limit = Infinity } = options;
    if (![offset, limit].every((count) => count >= 0 && Math.floor(count) === count)) {
      throw new RangeError('`offset` and `limit` must be whole numbers from 0 up.');
    }
    const [start, end] = this.#ranksWithin(options);
    const entries = reverse
      ? this.sorted.between(Math.max(start, end - offset - limit), end - offset).reverse()
      : this.sorted.between(start + offset, Math.min(end, start + offset + limit));
    return entries.map(this.#toPair);
  }

  /** How many entries are within the bounds. */
  count(bounds: Bounds<Key> = {}): number {
    checkBounds('count', bounds);
    const [start, end] = this.#ranksWithin(bounds);
    return Math.max(end - start, 0);
  }

  /** Removes the entries within the bounds, and returns how many there were. */
  deleteRange(bounds: Bounds<Key>): number {
    checkBounds('deleteRange', bounds);
    if (process.env.NODE_ENV !== 'production') warnOfUndefinedBounds(this, bounds);
    return this.#take(...this.#ranksWithin(bounds)).length;
  }

  /** The entries in order, as an array. */
  toJSON(): Pair[] {
    return this.slice();
  }

  /** Calls `visit` with each entry's second and first part, in order, as `Map` does. */
  forEach(
    visit: (value: Pair[1], key: Pair[0], collection: this) => void,
    thisArg?: unknown,
  ): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The first part of each entry, in order. */
  keys(): IterableIterator<Pair[0]> {
    return this.sorted.walk((entry) => this.#toPair(entry)[0]);
  }

  /** The second part of each entry, in order. */
  values(): IterableIterator<Pair[1]> {
    return this.sorted.walk((entry) => this.#toPair(entry)[1]);
  }

  /** The entries in order. Those added or moved meanwhile are not visited. */
  entries(): IterableIterator<Pair> {
    return this.sorted.walk(this.#toPair);
  }

  /** The entries in order. Those added or moved meanwhile are not visited. */
  [Symbol.iterator](): IterableIterator<Pair> {
    return this.entries();
  }

  #ranksWithin({ gt, gte, lt, lte }: Bounds<Key>): [start: number, end: number] {
    const rank = (key: Key | undefined, including: boolean, unbounded: number): number =>
      key === undefined ? unbounded : this.sorted.countBelow(key, including);
    return [
      Math.max(rank(gt, true, 0), rank(gte, false, 0)),
      Math.min(rank(lt, false, this.size), rank(lte, true, this.size)),
    ];
  }

  #take(start: number, end: number): Entry<Key, Value>[] {
    const entries = this.sorted.between(start, end);
    this.discard(entries);
    return entries;
  }
}
