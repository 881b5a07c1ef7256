import { EditableHashTable } from './editable-hash-table.js';
import type { HashOptions } from './hash-table.js';

/** What `HashSet` and `HashMap` share. */
export abstract class HashCollection<Key, Value> {
  protected readonly table: EditableHashTable<Key, Value>;

  protected constructor(options: HashOptions<Key> | undefined) {
    this.table = new EditableHashTable(options?.comparer);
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
    this.table.clear();
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<Key> {
    return this.table.walk((key) => key);
  }
}
