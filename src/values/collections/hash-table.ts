import { warnOnce } from '../../shared/warn-once.js';
import { checkComparer } from '../comparers/check-comparer.js';
import { scramble, toBits } from '../comparers/mixing.js';
import { structural } from '../comparers/structural.js';
import type { EqualityComparer } from '../comparers/types.js';
import { checkedNumber } from './checked-number.js';

/** Options of the collections that find their members by equality. */
export interface HashOptions<T> {
  /**
   * Decides which values count as the same.
   * @default structural
   */
  comparer?: EqualityComparer<T> | undefined;
}

export const MIN_CAPACITY = 8;
const UNUSED = 0;
/** Marks the cell of a removed entry: searches go on past it, and a new entry may take it. */
export const VACATED = -1;
/** A sound hash all but never gives this many unequal values the same 32 bits. */
const SUSPICIOUS_CHAIN = 48;

/**
 * The one hash table: entries in insertion order, and open cells that point to them. Callers hash a
 * key once with `hashOf` and pass the result on. Only `hashOf` and `find` run a user's code, and
 * neither writes. Removal is in a subclass, which `dedupe` does not have to ship.
 */
export class HashTable<Key, Value = never> {
  keys: Key[] = [];
  /** Callers write it, at the index of the key. It stays empty in a set. */
  values: Value[] = [];
  readonly comparer: EqualityComparer<Key>;
  /** Each entry's hash. Its length is the table's capacity. */
  protected hashes: Int32Array = new Int32Array(MIN_CAPACITY);
  /**
   * Twice as many as `hashes`. The low bits of a cell are an entry's index plus
   * one. The rest are the top of its hash, so that a search seldom has to read other memory.
   */
  protected cells: Int32Array = new Int32Array(MIN_CAPACITY * 2);

  constructor(comparer: EqualityComparer<Key> = structural) {
    checkComparer(comparer);
    this.comparer = comparer;
  }

  hashOf(key: Key): number {
    return scramble(toBits(checkedNumber(this.comparer.hash(key), 'hash')));
  }

  /** The index of the entry equal to `key`, or -1. */
  find(key: Key, hash: number = this.hashOf(key), comparer = this.comparer): number {
    const { cells, hashes, keys } = this;
    const mask = cells.length - 1;
    let misses = 0;
    // Steps of 1, 2, 3… reach every cell, and keep the runs of different hashes apart.
    for (let at = hash & mask, step = 1; cells[at] !== UNUSED; at = (at + step++) & mask) {
      const cell = cells[at]!;
      const index = (cell & mask) - 1;
      const topsDiffer = (cell & ~mask) !== (hash & ~mask);
      if (topsDiffer || cell === VACATED || hashes[index] !== hash) continue;
      if (keys[index] === key || comparer.equals(keys[index] as Key, key)) return index;
      misses++;
      if (misses === SUSPICIOUS_CHAIN && process.env.NODE_ENV !== 'production') {
        warnOnce(
          this,
          `At least ${SUSPICIOUS_CHAIN} unequal values share one hash, so look-ups are turning ` +
            'linear. Hash every field that `equals` reads, and check the result with measureHash.',
        );
      }
    }
    return -1;
  }

  /** Adds a key that `find` did not find, and returns its index. */
  append(key: Key, hash: number): number {
    if (this.keys.length === this.hashes.length) this.resize();
    this.#file(this.keys.length, hash);
    this.keys.push(key);
    return this.keys.length - 1;
  }

  /** Files every entry anew by its stored hash, with room for as many again. */
  protected resize(): void {
    const { hashes, keys } = this;
    let capacity = MIN_CAPACITY;
    while (capacity < keys.length * 2) capacity *= 2;
    this.hashes = new Int32Array(capacity);
    this.cells = new Int32Array(capacity * 2);
    for (let index = 0; index < keys.length; index++) this.#file(index, hashes[index]!);
  }

  #file(index: number, hash: number): void {
    const { cells } = this;
    const mask = cells.length - 1;
    let at = hash & mask;
    for (let step = 1; cells[at] !== UNUSED && cells[at] !== VACATED; step++)
      at = (at + step) & mask;
    cells[at] = (hash & ~mask) | (index + 1);
    this.hashes[index] = hash;
  }
}
