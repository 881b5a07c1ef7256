import { sharingWork } from '../comparers/shared-work.js';
import { checkOptionsArgument } from './check-arguments.js';
import { HashCollection } from './hash-collection.js';
import type { HashOptions } from './hash-table.js';
import { isEndless, itemsOf, type SetLike } from './set-like.js';

/**
 * A `Set` with custom equality, in insertion order. Methods that take another collection accept
 * any iterable or set-like, and judge its items by this set's comparer.
 *
 * @example
 * new HashSet([{ x: 1 }, { x: 1 }]).size; // 1
 */
export class HashSet<T> extends HashCollection<T, never, T> {
  constructor(values?: Iterable<T> | null, options?: HashOptions<T>) {
    checkOptionsArgument(options, 'new HashSet(values, ');
    super(options);
    const items = [...(values ?? [])];
    sharingWork(() => items.forEach((value) => this.getOrAdd(value)));
  }

  /** Adds `value`, unless an equal one is stored. */
  add(value: T): this {
    this.getOrAdd(value);
    return this;
  }

  /** The stored instance that equals `value`. */
  get(value: T): T | undefined {
    const index = this.table.find(value);
    return index < 0 ? undefined : (this.table.keys[index] as T);
  }

  /** The stored instance that equals `value`. If there is none, `value` becomes it. */
  getOrAdd(value: T): T {
    const { table } = this;
    const hash = table.hashOf(value);
    const index = table.find(value, hash);
    if (index >= 0) return table.keys[index] as T;
    table.append(value, hash);
    return value;
  }

  /** Repairs the set after members were mutated. Returns the duplicates that it dropped. */
  rehash(): T[] {
    return this.table.rehash((value) => value);
  }

  /** An independent copy with the same comparer. The members themselves are shared. */
  clone(): HashSet<T> {
    const copy = this.#setOf([]);
    copy.table.copyFrom(this.table);
    return copy;
  }

  /** A new set of what is in either. */
  union(other: Iterable<T> | SetLike<T>): HashSet<T> {
    return this.#setOf([...this, ...itemsOf(other)]);
  }

  /** A new set of the members that are in `other` too. */
  intersection(other: Iterable<T> | SetLike<T>): HashSet<T> {
    const others = this.#toLookUp(other);
    return this.#filter((value) => others.has(value));
  }

  /** A new set of the members that are not in `other`. */
  difference(other: Iterable<T> | SetLike<T>): HashSet<T> {
    const others = this.#toLookUp(other);
    return this.#filter((value) => !others.has(value));
  }

  /** A new set of what is in exactly one of the two. */
  symmetricDifference(other: Iterable<T> | SetLike<T>): HashSet<T> {
    const others = this.#setOf(itemsOf(other));
    return this.difference(others).union(others.difference(this));
  }

  /** Whether every member is in `other`. */
  isSubsetOf(other: Iterable<T> | SetLike<T>): boolean {
    return this.difference(other).size === 0;
  }

  /** Whether every item of `other` is a member. */
  isSupersetOf(other: Iterable<T> | SetLike<T>): boolean {
    if (isEndless(other)) return false;
    const items = itemsOf(other);
    return sharingWork(() => items.every((value) => this.has(value)));
  }

  /** Whether no item of `other` is a member. */
  isDisjointFrom(other: Iterable<T> | SetLike<T>): boolean {
    if (isEndless(other)) return this.intersection(other).size === 0;
    const items = itemsOf(other);
    return sharingWork(() => !items.some((value) => this.has(value)));
  }

  /** Calls `visit` for each member, in insertion order. */
  forEach(visit: (value: T, sameValue: T, set: this) => void, thisArg?: unknown): void {
    for (const value of this) visit.call(thisArg, value, value, this);
  }

  /** The members, in insertion order. */
  values(): IterableIterator<T> {
    return this.keys();
  }

  /** `[member, member]` pairs, as `Set` gives them. */
  entries(): IterableIterator<[T, T]> {
    return this.table.walk((value) => [value, value]);
  }

  /** The members, in insertion order. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.keys();
  }

  #toLookUp(other: Iterable<T> | SetLike<T>): Pick<SetLike<T>, 'has'> {
    return isEndless(other) ? other : this.#setOf(itemsOf(other));
  }

  #filter(test: (value: T) => boolean): HashSet<T> {
    return this.#setOf(sharingWork(() => [...this].filter(test)));
  }

  #setOf(values: Iterable<T>): HashSet<T> {
    return new HashSet(values, { comparer: this.table.comparer });
  }
}
