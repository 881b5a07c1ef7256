import type { Compare } from '../comparers/types.js';

/**
 * What a slot needs of `LeanMultiMap`, without the B-tree's bytes. Sorting an array on read keeps n
 * changes linear, where splicing it for each would be quadratic.
 */
export class SortedOnRead<Entry> extends Set<Entry> {
  readonly #order: Compare<Entry>;

  constructor(order: Compare<Entry>) {
    super();
    this.#order = order;
  }

  toArray(): Entry[] {
    const sorted = [...this].sort(this.#order);
    // The next sort then finds all but the latest changes in order, and takes linear time.
    this.clear();
    for (const entry of sorted) this.add(entry);
    return sorted;
  }
}
