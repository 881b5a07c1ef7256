import { naturalOrder, reversedNaturalOrder } from '../comparers/natural-order.js';
import type { Compare } from '../comparers/types.js';
import { countBefore, createTree, itemsBetween } from './btree.js';
import { checkedNumber } from './checked-number.js';
import { LeanMultiMap } from './lean-multi-map.js';

export interface Entry<Key, Value> {
  key: Key;
  value: Value;
  /** Orders full ties by insertion, and so makes every entry unique in the tree. */
  serial: number;
  /** The holder's `#generation` while the entry is held. */
  heldIn: object | undefined;
  /** For `SortedSet`: the member's hash, by which it is found even if it was mutated. */
  hash: number;
}

const ITERATION_CHUNK = 64;

/**
 * The one sorted core: entries by key, then tiebreak, then insertion. A comparator that throws
 * leaves it as it was.
 */
export class SortedEntries<Key, Value> extends LeanMultiMap<Entry<Key, Value>> {
  readonly compare: Compare<Key>;
  readonly #tiebreak: Compare<Value> | undefined;
  /** Whether a comparator could still throw on two entries that were both accepted. */
  readonly #mayThrowLate: boolean;
  #generation = {};
  #serial = 0;

  constructor(compare: Compare<Key> = naturalOrder, tiebreak?: Compare<Value>) {
    const isNatural = compare === naturalOrder || compare === reversedNaturalOrder;
    const byKey = isNatural ? compare : checked(compare, 'compare');
    const byValue = tiebreak && checked(tiebreak, 'tiebreak');
    const direction = compare === reversedNaturalOrder ? -1 : 1;
    super((a, b) => {
      if (a === b) return 0;
      // Scores are mostly numbers, and those need no call. None is NaN.
      if (isNatural && typeof a.key === 'number' && typeof b.key === 'number' && a.key !== b.key) {
        return a.key < b.key ? -direction : direction;
      }
      return byKey(a.key, b.key) || byValue?.(a.value, b.value) || a.serial - b.serial;
    });
    this.compare = byKey;
    this.#tiebreak = byValue;
    this.#mayThrowLate = !isNatural || !!byValue;
  }

  holds(entry: Entry<Key, Value>): boolean {
    return entry?.heldIn === this.#generation;
  }

  checkKey(key: Key): void {
    if (Number.isNaN(key)) throw new RangeError('A key or score is NaN. Pass a number.');
    if (this.compare(key, key)) throw notReflexive('compare');
  }

  /** Adds an entry, in place of `replacing` if that is given. */
  insert(key: Key, value: Value, replacing?: Entry<Key, Value>): Entry<Key, Value> {
    this.checkKey(key);
    if (this.#tiebreak?.(value, value)) throw notReflexive('tiebreak');
    const entry = { key, value, serial: this.#serial++, heldIn: this.#generation, hash: 0 };
    const change = (): void => {
      this.add(entry);
      if (replacing) this.remove([replacing]);
    };
    // The tree compares once more halfway through splitting a node, where a throw would lose half.
    if (this.#mayThrowLate || typeof key === 'object') this.#atomically(change);
    else change();
    return entry;
  }

  /** Adds all of the pairs or, if one is refused, none. */
  insertAll(pairs: (readonly [Key, Value])[]): Entry<Key, Value>[] {
    return this.#atomically(() => pairs.map(([key, value]) => this.insert(key, value)));
  }

  /** Removes all of the entries, which must be held, or none. */
  remove(entries: readonly Entry<Key, Value>[]): void {
    const deleteAll = (): void => {
      for (const entry of entries) if (!this.delete(entry)) throw misplaced();
    };
    if (entries.length > 1) this.#atomically(deleteAll);
    else deleteAll();
    for (const entry of entries) entry.heldIn = undefined;
  }

  /** Unlike the tree's own way, this asks no comparator, so it works after a key was mutated. */
  override toArray(): Entry<Key, Value>[] {
    return this.between(0, this.size);
  }

  clear(): void {
    this.tree.clear();
    this.#generation = {};
  }

  /** Whether the entry stands where it belongs, which it may not if its key was mutated. */
  isInPlace(entry: Entry<Key, Value>): boolean {
    const rank = this.rankOf(entry);
    const [found, next] = this.between(rank, rank + 2);
    const [previous] = this.between(rank - 1, rank);
    return (
      found === entry &&
      (!previous || this.order(previous, entry) < 0) &&
      (!next || this.order(entry, next) < 0)
    );
  }

  /** Sorts every entry again, after some were mutated. */
  sortAgain(): void {
    const tree = createTree(this.order);
    for (const entry of this.toArray()) {
      this.checkKey(entry.key);
      tree.set(entry, true);
    }
    this.tree = tree;
  }

  rankOf(entry: Entry<Key, Value>): number {
    return countBefore(this.tree, (other) => this.order(other, entry) < 0);
  }

  /** How many entries have a key below `key`, or up to and including it. */
  countBelow(key: Key, including: boolean): number {
    this.checkKey(key);
    return countBefore(this.tree, (entry) => {
      const order = this.compare(entry.key, key);
      return including ? order <= 0 : order < 0;
    });
  }

  between(start: number, end: number): Entry<Key, Value>[] {
    return itemsBetween(this.tree, start, end);
  }

  /** Visits what was there at the start and has not been removed since. */
  *walk<Item>(read: (entry: Entry<Key, Value>) => Item): IterableIterator<Item> {
    const frozen = this.tree.clone();
    for (let start = 0; start < frozen.size; start += ITERATION_CHUNK) {
      for (const entry of itemsBetween(frozen, start, start + ITERATION_CHUNK)) {
        if (this.holds(entry)) yield read(entry);
      }
    }
  }

  #atomically<Result>(change: () => Result): Result {
    // O(1): the two trees share their nodes until one is written to.
    const backup = this.tree.clone();
    try {
      return change();
    } catch (error) {
      this.tree = backup;
      throw error;
    }
  }
}

function checked<T>(compare: Compare<T>, optionName: string): Compare<T> {
  return (a, b) => checkedNumber(compare(a, b), optionName);
}

function notReflexive(optionName: string): Error {
  return new TypeError(`\`${optionName}\` must return 0 for a value and itself. Use compareBy.`);
}

function misplaced(): Error {
  return new Error(
    'An entry was mutated, or the comparator is inconsistent. Remove it before changing it.',
  );
}
