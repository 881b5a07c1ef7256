import { sharingWork } from '../comparers/shared-work.js';
import { checkOptionsArgument, readPairs } from './check-arguments.js';
import { HashCollection } from './hash-collection.js';
import type { HashOptions } from './hash-table.js';

/**
 * A `Map` with custom equality of keys, in insertion order.
 *
 * @example
 * new HashMap([[[0, 0], 'origin']]).get([0, 0]); // 'origin'
 */
export class HashMap<Key, Value> extends HashCollection<Key, Value, [Key, Value]> {
  constructor(entries?: Iterable<readonly [Key, Value]> | null, options?: HashOptions<Key>) {
    checkOptionsArgument(options, 'new HashMap(entries, ');
    super(options);
    const pairs = readPairs(entries, 'new HashMap([[key, value], …])');
    sharingWork(() => pairs.forEach(([key, value]) => this.set(key, value)));
  }

  /** An independent copy with the same comparer. The keys and values themselves are shared. */
  clone(): HashMap<Key, Value> {
    const copy = new HashMap<Key, Value>(null, { comparer: this.table.comparer });
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** The value under the key that equals `key`. */
  get(key: Key): Value | undefined {
    const index = this.table.find(key);
    return index < 0 ? undefined : this.table.values[index];
  }

  /** Stores `value`. An equal key that is there already keeps its instance and its place. */
  set(key: Key, value: Value): this {
    this.#store(key, this.table.hashOf(key), value);
    return this;
  }

  /** The value under `key`. If there is none, stores and returns `value`. */
  getOrInsert(key: Key, value: Value): Value {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value under `key`. If there is none, stores and returns what `compute` makes. */
  getOrInsertComputed(key: Key, compute: (key: Key) => Value): Value {
    const hash = this.table.hashOf(key);
    const index = this.table.find(key, hash);
    if (index >= 0) return this.table.values[index] as Value;
    const value = compute(key);
    // Looks again, because `compute` may have changed the map.
    this.#store(key, hash, value);
    return value;
  }

  /** Repairs the map after keys were mutated. Returns the entries it dropped as duplicates. */
  rehash(): [Key, Value][] {
    return this.table.rehash((key, index) => [key, this.table.values[index] as Value]);
  }

  /** Calls `visit` for each entry, in insertion order. */
  forEach(visit: (value: Value, key: Key, map: this) => void, thisArg?: unknown): void {
    for (const [key, value] of this) visit.call(thisArg, value, key, this);
  }

  /** The values, in insertion order. */
  values(): IterableIterator<Value> {
    return this.table.walk((_, index) => this.table.values[index] as Value);
  }

  /** `[key, value]` pairs, in insertion order. */
  entries(): IterableIterator<[Key, Value]> {
    return this.table.walk((key, index) => [key, this.table.values[index] as Value]);
  }

  /** `[key, value]` pairs, in insertion order. */
  [Symbol.iterator](): IterableIterator<[Key, Value]> {
    return this.entries();
  }

  #store(key: Key, hash: number, value: Value): void {
    let index = this.table.find(key, hash);
    if (index < 0) index = this.table.append(key, hash);
    this.table.values[index] = value;
  }
}
