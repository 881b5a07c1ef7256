import { scramble, toBits } from '../comparers/mixing.js';
import { structural } from '../comparers/structural.js';
import type { EqualityComparer } from '../comparers/types.js';
import { checkedNumber } from './checked-number.js';
import { warnOnce } from './warn-once.js';

/** Options of the collections that find their members by equality. */
export interface HashOptions<T> {
  /**
   * Decides which values count as the same.
   * @default structural
   */
  comparer?: EqualityComparer<T> | undefined;
}

export const MIN_CAPACITY = 8;
/** A sound hash all but never gives this many unequal values the same 32 bits. */
const SUSPICIOUS_CHAIN = 48;

/**
 * The one hash table: entries in insertion order, chained by index. Callers hash a key once with
 * `hashOf` and pass the result on. Only `hashOf` and `find` run a user's code, and neither writes.
 * Removal is in a subclass, which `dedupe` and the slots do not have to ship.
 */
export class HashTable<Key, Value = never> {
  keys: Key[] = [];
  /** Callers write it, at the index of the key. It stays empty in a set. */
  values: Value[] = [];
  readonly comparer: EqualityComparer<Key>;
  /** Per bucket, its newest entry. Links are an index plus one, so that 0 ends a chain. */
  protected buckets = new Int32Array(MIN_CAPACITY);
  /** Per entry, its hash and then its link, side by side to share a cache line. */
  protected chains = new Int32Array(MIN_CAPACITY * 2);

  constructor(comparer: EqualityComparer<Key> = structural) {
    if (typeof comparer?.equals !== 'function' || typeof comparer.hash !== 'function') {
      throw new TypeError('A comparer needs `equals` and `hash` methods. Use equalBy.');
    }
    this.comparer = comparer;
  }

  hashOf(key: Key): number {
    return scramble(toBits(checkedNumber(this.comparer.hash(key), 'hash')));
  }

  /** The index of the entry equal to `key`, or -1. */
  find(key: Key, hash: number = this.hashOf(key), comparer = this.comparer): number {
    const { buckets, chains, keys } = this;
    let index = buckets[hash & (buckets.length - 1)]! - 1;
    for (let misses = 0; index >= 0; index = chains[index * 2 + 1]! - 1) {
      if (chains[index * 2] !== hash) continue;
      if (keys[index] === key || comparer.equals(keys[index] as Key, key)) break;
      if (++misses === SUSPICIOUS_CHAIN && process.env.NODE_ENV !== 'production') {
        warnOnce(
          this,
          `At least ${SUSPICIOUS_CHAIN} unequal values share one hash, so look-ups are turning ` +
            'linear. Hash every field that `equals` reads, and check the result with measureHash.',
        );
      }
    }
    return index;
  }

  /** Adds a key that `find` did not find, and returns its index. */
  append(key: Key, hash: number): number {
    if (this.keys.length === this.buckets.length) this.resize();
    this.#link(this.keys.length, hash);
    return this.keys.push(key) - 1;
  }

  /** Files every entry anew by its stored hash, with room for as many again. */
  protected resize(): void {
    const { chains, keys } = this;
    let capacity = MIN_CAPACITY;
    while (capacity < keys.length * 2) capacity *= 2;
    this.buckets = new Int32Array(capacity);
    this.chains = new Int32Array(capacity * 2);
    for (let index = 0; index < keys.length; index++) this.#link(index, chains[index * 2]!);
  }

  #link(index: number, hash: number): void {
    const { buckets, chains } = this;
    const bucket = hash & (buckets.length - 1);
    chains[index * 2] = hash;
    chains[index * 2 + 1] = buckets[bucket]!;
    buckets[bucket] = index + 1;
  }
}
