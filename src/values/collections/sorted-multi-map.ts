import { countBefore, createTree, itemsBetween, type Tree } from './btree.js';
import { checkOptionsArgument, readPairs } from './check-arguments.js';
import { SortedCollection, type SortOptions } from './sorted-collection.js';
import type { Entry } from './sorted-entries.js';

type ValueIndex<Key, Value> = Map<Value, Tree<Entry<Key, Value>>>;

/** Identifies one entry of a `SortedMultiMap`, however many others look the same. */
export interface EntryHandle<Key, Value> {
  /** The key that the entry was added under. */
  readonly key: Key;
  /** The entry's value. */
  readonly value: Value;
}

/**
 * Values sorted by key, where any number may share a key. It also serves as a stable priority
 * queue. Entries are `[key, value]`.
 *
 * @example
 * const jobs = new SortedMultiMap<number, string>();
 * const handle = jobs.add(10, 'index');
 * jobs.remove(handle);
 */
export class SortedMultiMap<Key, Value> extends SortedCollection<Key, Value, [Key, Value]> {
  /** Built by the first `delete(key, value)`, so that a map which never calls it pays nothing. */
  #byValue: ValueIndex<Key, Value> | undefined;

  constructor(entries?: Iterable<readonly [Key, Value]> | null, options?: SortOptions<Key, Value>) {
    checkOptionsArgument(options, 'new SortedMultiMap(entries, ', 'compare', 'compare');
    super(options, ({ key, value }) => [key, value]);
    if (entries) this.addAll(readPairs(entries, 'new SortedMultiMap([[key, value], …])'));
  }

  /** An independent copy with the same options. This map's handles mean nothing to it. */
  clone(): SortedMultiMap<Key, Value> {
    return new SortedMultiMap(this, this.sortOptions);
  }

  /** Adds an entry, and returns a handle for `remove` and `rankOf`. */
  add(key: Key, value: Value): EntryHandle<Key, Value> {
    const entry = this.sorted.insert(key, value);
    this.#reindex([entry]);
    return entry;
  }

  /** Adds all of the entries and returns their handles. If one is refused, adds none. */
  addAll(entries: Iterable<readonly [Key, Value]>): EntryHandle<Key, Value>[] {
    const added = this.sorted.insertAll(readPairs(entries, 'addAll([[key, value], …])'));
    this.#reindex(added);
    return added;
  }

  /** Removes the handle's entry, and returns whether it was in this map. */
  remove(handle: EntryHandle<Key, Value>): boolean {
    const held = this.sorted.holds(handle as Entry<Key, Value>);
    if (held) this.discard([handle as Entry<Key, Value>]);
    return held;
  }

  /** The position of the handle's entry, or `undefined` if it is not in this map. */
  rankOf(handle: EntryHandle<Key, Value>): number | undefined {
    const entry = handle as Entry<Key, Value>;
    return this.sorted.holds(entry) ? this.sorted.rankOf(entry) : undefined;
  }

  /** All values under `key`, in order. */
  get(key: Key): Value[] {
    return this.sorted.between(...this.#ranksOf(key)).map((entry) => entry.value);
  }

  /** Whether any entry has this key. */
  has(key: Key): boolean {
    const [start, end] = this.#ranksOf(key);
    return start < end;
  }

  /** Removes every entry under `key`, and returns whether there was any. */
  delete(key: Key): boolean;
  /** Removes the first entry under `key` that holds this very value, and returns whether it did. */
  delete(key: Key, value: Value): boolean;
  delete(key: Key, ...value: [Value?]): boolean {
    // `forEach` and `map` pass an index and then the list. That index is no value.
    const entries =
      value.length === 1
        ? this.#firstWith(key, value[0] as Value)
        : this.sorted.between(...this.#ranksOf(key));
    this.discard(entries);
    return entries.length > 0;
  }

  /** Removes everything. */
  override clear(): void {
    this.sorted.clear();
    this.#byValue = undefined;
  }

  protected override discard(entries: Entry<Key, Value>[]): void {
    this.sorted.remove(entries);
    this.#reindex(entries);
  }

  #ranksOf(key: Key): [start: number, end: number] {
    return [this.sorted.countBelow(key, false), this.sorted.countBelow(key, true)];
  }

  #firstWith(key: Key, value: Value): Entry<Key, Value>[] {
    const { sorted } = this;
    sorted.checkKey(key);
    this.#byValue ??= this.#file(new Map(), sorted.toArray());
    const tree = this.#byValue.get(value);
    if (!tree) return [];
    const rank = countBefore(tree, (entry) => sorted.compare(entry.key, key) < 0);
    return itemsBetween(tree, rank, rank + 1).filter((entry) => !sorted.compare(entry.key, key));
  }

  #reindex(changed: Entry<Key, Value>[]): void {
    try {
      if (this.#byValue) this.#file(this.#byValue, changed);
    } catch {
      // The change itself is done, and the index is only a cache: it is rebuilt when next needed.
      this.#byValue = undefined;
    }
  }

  #file(byValue: ValueIndex<Key, Value>, entries: Entry<Key, Value>[]): ValueIndex<Key, Value> {
    for (const entry of entries) {
      const tree = byValue.get(entry.value) ?? createTree(this.sorted.order);
      if (this.sorted.holds(entry)) tree.set(entry, true);
      else tree.delete(entry);
      if (tree.size) byValue.set(entry.value, tree);
      else byValue.delete(entry.value);
    }
    return byValue;
  }
}
