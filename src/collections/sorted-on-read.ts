import type { Compare } from '../comparers/types.js';

/**
 * What a slot needs of `LeanMultiMap`, without the B-tree's bytes. Sorting an array on read keeps n
 * changes linear, where splicing it for each would be quadratic.
 */
export class SortedOnRead<Entry> {
  readonly #order: Compare<Entry>;
  #entries = new Set<Entry>();

  constructor(order: Compare<Entry>) {
    this.#order = order;
  }

  get size(): number {
    return this.#entries.size;
  }

  add(entry: Entry): void {
    this.#entries.add(entry);
  }

  delete(entry: Entry): boolean {
    return this.#entries.delete(entry);
  }

  toArray(): Entry[] {
    const sorted = [...this.#entries].sort(this.#order);
    // The next sort then finds all but the latest changes in order, and takes linear time.
    this.#entries = new Set(sorted);
    return sorted;
  }
}
