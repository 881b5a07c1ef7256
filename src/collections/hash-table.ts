import { scramble, toBits } from '../comparers/mixing.js';
import { structural } from '../comparers/structural.js';
import type { EqualityComparer } from '../comparers/types.js';
import { warnOnce } from './warn-once.js';

/** Options of the collections that find their members by equality. */
export interface HashOptions<T> {
  /**
   * Decides which values count as the same.
   * @default structural
   */
  comparer?: EqualityComparer<T> | undefined;
}

/** Stands in `keys` where an entry was removed. */
export const HOLE: unique symbol = /* @__PURE__ */ Symbol();

const MIN_CAPACITY = 8;
// A sound hash all but never makes a chain this long: there is at most one entry per bucket on average.
const SUSPICIOUS_CHAIN = 48;

function warnOfPoorHash(table: object): void {
  warnOnce(
    table,
    `At least ${SUSPICIOUS_CHAIN} unequal values share one hash, so look-ups are turning linear. ` +
      'Hash every field that `equals` reads, with combineHashes, and check it with measureHash.',
  );
}

/**
 * The one hash table: entries in insertion order, chained by index. Callers hash a key once with
 * `hashOf` and pass the result on. Only `hashOf` and `find` run a user's code, and neither writes.
 */
export class HashTable<Key, Value = never> {
  size = 0;
  keys: (Key | typeof HOLE)[] = [];
  /** Stays empty in a set. */
  values: Value[] = [];
  /** Told the old `keys` whenever entries move, for iterators to find their place again. */
  onCompact: ((oldKeys: readonly unknown[]) => void) | undefined;
  readonly comparer: EqualityComparer<Key>;
  /** Per bucket, its newest entry. Links are an index plus one, so that 0 ends a chain. */
  #buckets = new Int32Array(MIN_CAPACITY);
  /** Per entry, its hash and then its link, side by side to share a cache line. */
  #chains = new Int32Array(MIN_CAPACITY * 2);

  constructor(comparer: EqualityComparer<Key> = structural) {
    if (typeof comparer?.equals !== 'function' || typeof comparer.hash !== 'function') {
      throw new TypeError('A comparer needs `equals` and `hash` methods. Make one with equalBy.');
    }
    this.comparer = comparer;
  }

  hashOf(key: Key): number {
    const hash = this.comparer.hash(key);
    if (typeof hash !== 'number' || hash !== hash) {
      throw new TypeError(`The comparer's hash returned ${String(hash)}. Return a number.`);
    }
    return scramble(toBits(hash));
  }

  /** The index of the entry equal to `key`, or -1. */
  find(key: Key, hash = this.hashOf(key), comparer = this.comparer): number {
    const chains = this.#chains;
    let index = this.#buckets[hash & (this.#buckets.length - 1)]! - 1;
    for (let steps = 0; index >= 0; index = chains[index * 2 + 1]! - 1) {
      if (chains[index * 2] === hash) {
        const stored = this.keys[index] as Key;
        if (stored === key || comparer.equals(stored, key)) break;
        if (++steps === SUSPICIOUS_CHAIN && process.env.NODE_ENV !== 'production') {
          warnOfPoorHash(this);
        }
      }
    }
    return index;
  }

  /** Adds a key that `find` did not find, and returns its index. */
  append(key: Key, hash: number): number {
    if (this.keys.length === this.#buckets.length) this.#resize();
    this.#link(this.keys.length, hash);
    this.size++;
    return this.keys.push(key) - 1;
  }

  /** Removes what `find` found, if it found anything. */
  removeAt(index: number): boolean {
    if (index < 0) return false;
    const chains = this.#chains;
    let links = this.#buckets;
    let position = chains[index * 2]! & (links.length - 1);
    while (links[position] !== index + 1) {
      position = links[position]! * 2 - 1;
      links = chains;
    }
    links[position] = chains[index * 2 + 1]!;
    this.keys[index] = HOLE;
    if (this.values.length) this.values[index] = undefined as Value;
    if (--this.size * 8 < this.#buckets.length - MIN_CAPACITY) this.#resize();
    return true;
  }

  /** Empties the table or, given other hashes for the same indexes, files the entries anew. */
  reset(hashes?: readonly number[]): void {
    if (hashes) hashes.forEach((hash, index) => (this.#chains[index * 2] = hash));
    else this.keys.fill(HOLE);
    this.size = this.keys.filter((key) => key !== HOLE).length;
    this.#resize();
  }

  #link(index: number, hash: number): void {
    const bucket = hash & (this.#buckets.length - 1);
    this.#chains[index * 2] = hash;
    this.#chains[index * 2 + 1] = this.#buckets[bucket]!;
    this.#buckets[bucket] = index + 1;
  }

  /** Closes the holes, and leaves room for as many entries again. */
  #resize(): void {
    const { keys, size } = this;
    const oldChains = this.#chains;
    let capacity = MIN_CAPACITY;
    while (capacity < size * 2) capacity *= 2;
    this.#buckets = new Int32Array(capacity);
    this.#chains = new Int32Array(capacity * 2);
    for (let from = 0, to = 0; from < keys.length; from++) {
      if (keys[from] !== HOLE) this.#link(to++, oldChains[from * 2]!);
    }
    if (size < keys.length) {
      const isLive = (_: unknown, index: number): boolean => keys[index] !== HOLE;
      this.keys = keys.filter(isLive);
      this.values = this.values.filter(isLive);
      this.onCompact?.(keys);
    }
  }
}
