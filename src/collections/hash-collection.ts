import { HashTable, HOLE, type HashOptions } from './hash-table.js';

/** A stretch of time in which no entry moved. Only iterators keep an ended one alive. */
interface Epoch {
  ended?: { oldKeys: readonly unknown[]; next: Epoch };
}

/** What `HashSet` and `HashMap` share. */
export abstract class HashCollection<Key, Value> {
  protected readonly table: HashTable<Key, Value>;
  #epoch: Epoch = {};

  protected constructor(options: HashOptions<Key> | undefined) {
    this.table = new HashTable(options?.comparer);
    this.table.onCompact = (oldKeys) => {
      this.#epoch.ended = { oldKeys, next: {} };
      this.#epoch = this.#epoch.ended.next;
    };
  }

  /** The number of entries. */
  get size(): number {
    return this.table.size;
  }

  /** Whether an entry equals `key`. */
  has(key: Key): boolean {
    return this.table.find(key) >= 0;
  }

  /** Removes the entry that equals `key`, and returns whether there was one. */
  delete(key: Key): boolean {
    return this.table.removeAt(this.table.find(key));
  }

  /** Removes everything. */
  clear(): void {
    this.table.reset();
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<Key> {
    return this.walk((key) => key);
  }

  /** Visits entries as the built-in `Set` does: those added meanwhile too, those removed not. */
  protected *walk<Item>(read: (key: Key, index: number) => Item): IterableIterator<Item> {
    let epoch = this.#epoch;
    for (let index = 0; ; index++) {
      for (; epoch.ended; epoch = epoch.ended.next) {
        index = epoch.ended.oldKeys.slice(0, index).filter((key) => key !== HOLE).length;
      }
      if (index >= this.table.keys.length) return;
      const key = this.table.keys[index] as Key | typeof HOLE;
      if (key !== HOLE) yield read(key, index);
    }
  }

  /** Hashes every key again, and returns the entries that now equal an earlier one. */
  protected refile<Item>(read: (key: Key, index: number) => Item): Item[] {
    // All of the user's code runs on a scratch table first, so a throw changes nothing.
    const scratch = new HashTable<Key>(this.table.comparer);
    const hashes: number[] = [];
    const duplicates = new Map<number, Item>();
    for (const index of this.walk((_, at) => at)) {
      const key = this.table.keys[index] as Key;
      const hash = (hashes[index] = scratch.hashOf(key));
      if (scratch.find(key, hash) < 0) scratch.append(key, hash);
      else duplicates.set(index, read(key, index));
    }
    for (const index of duplicates.keys()) this.table.keys[index] = HOLE;
    this.table.reset(hashes);
    return [...duplicates.values()];
  }
}
