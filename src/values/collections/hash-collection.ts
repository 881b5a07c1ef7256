import { EditableHashTable } from './editable-hash-table.js';
import type { HashOptions } from './hash-table.js';
import { ShowsContents } from './shows-contents.js';

/** What `HashSet` and `HashMap` share. `Item` is what it iterates. */
export abstract class HashCollection<Key, Value, Item> extends ShowsContents<Item> {
  readonly #table: EditableHashTable<Key, Value>;

  protected constructor(options: HashOptions<Key> | undefined) {
    super();
    this.#table = new EditableHashTable(options?.comparer);
  }

  protected get table(): EditableHashTable<Key, Value> {
    return this.#table;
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

  /** What it iterates, as an array. */
  toJSON(): Item[] {
    return [...this];
  }

  /** The keys, in insertion order. */
  keys(): IterableIterator<Key> {
    return this.table.walk((key) => key);
  }
}
