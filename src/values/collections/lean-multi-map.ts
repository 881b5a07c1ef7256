import type { Compare } from '../comparers/types.js';
import { createTree, type Tree } from './btree.js';

/**
 * The inner sorted multimap: entries that carry their own key, in a B-tree. Slots use it as it is,
 * so they ship none of what `SortedEntries` builds on it.
 */
export class LeanMultiMap<Entry> {
  /** By key, and then by something that tells apart any two entries of one key. */
  readonly order: Compare<Entry>;
  protected tree: Tree<Entry>;

  constructor(order: Compare<Entry>) {
    this.order = order;
    this.tree = createTree(order);
  }

  get size(): number {
    return this.tree.size;
  }

  add(entry: Entry): void {
    this.tree.set(entry, true);
  }

  delete(entry: Entry): boolean {
    return this.tree.delete(entry);
  }

  toArray(): Entry[] {
    return this.tree.keysArray();
  }
}
