import { HashTable, MIN_CAPACITY, VACATED } from './hash-table.js';

/** Stands in `keys` where an entry was removed. */
const HOLE: unknown = /* @__PURE__ */ Symbol();

const isLive = (key: unknown): boolean => key !== HOLE;

/** A stretch of time in which no entry moved. Only iterators keep an ended one alive. */
interface Epoch {
  ended?: { oldKeys: readonly unknown[]; next: Epoch };
}

/** The hash table with removal, and with iteration that survives it. */
export class EditableHashTable<Key, Value> extends HashTable<Key, Value> {
  #holes = 0;
  /** How many holes come before the first entry. A queue would otherwise pass them all each time. */
  #leadingHoles = 0;
  #epoch: Epoch = {};

  get size(): number {
    return this.keys.length - this.#holes;
  }

  hashAt(index: number): number {
    return this.hashes[index]!;
  }

  /** Fills this empty table with another's entries, by their stored hashes. */
  copyFrom(other: EditableHashTable<Key, Value>): void {
    other.keys.forEach((key, index) => {
      if (!isLive(key)) return;
      this.append(key, other.hashAt(index));
      if (other.values.length > 0) this.values.push(other.values[index] as Value);
    });
  }

  /** Removes what `find` found, if it found anything. */
  removeAt(index: number): boolean {
    if (index < 0) return false;
    const { cells, hashes } = this;
    const mask = cells.length - 1;
    let at = hashes[index]! & mask;
    for (let step = 1; (cells[at]! & mask) !== index + 1; step++) at = (at + step) & mask;
    cells[at] = VACATED;
    this.#vacate(index);
    if (this.size * 8 < hashes.length - MIN_CAPACITY) this.resize();
    return true;
  }

  clear(): void {
    this.keys.fill(HOLE as Key);
    this.#holes = this.keys.length;
    this.resize();
  }

  /** Visits entries as the built-in `Set` does: those added meanwhile too, those removed not. */
  *walk<Item>(read: (key: Key, index: number) => Item): IterableIterator<Item> {
    let epoch = this.#epoch;
    for (let index = 0; ; index++) {
      for (; epoch.ended; epoch = epoch.ended.next) {
        index = epoch.ended.oldKeys.slice(0, index).filter(isLive).length;
      }
      index = Math.max(index, this.#leadingHoles);
      if (index >= this.keys.length) return;
      if (isLive(this.keys[index])) yield read(this.keys[index] as Key, index);
    }
  }

  /** Hashes every key again, and drops and returns the entries that now equal an earlier one. */
  rehash<Item>(read: (key: Key, index: number) => Item): Item[] {
    // All of the user's code runs on a scratch table first, so a throw changes nothing.
    const scratch = new HashTable<Key>(this.comparer);
    const hashes = this.hashes.slice();
    const duplicates = new Map<number, Item>();
    this.keys.forEach((key, index) => {
      if (!isLive(key)) return;
      const hash = scratch.hashOf(key);
      hashes[index] = hash;
      if (scratch.find(key, hash) < 0) scratch.append(key, hash);
      else duplicates.set(index, read(key, index));
    });
    this.hashes = hashes;
    for (const index of duplicates.keys()) this.#vacate(index);
    this.resize();
    return [...duplicates.values()];
  }

  protected override resize(): void {
    if (this.#holes) this.#closeHoles();
    super.resize();
  }

  #vacate(index: number): void {
    this.keys[index] = HOLE as Key;
    if (this.values.length) this.values[index] = undefined as Value;
    this.#holes++;
    while (this.keys[this.#leadingHoles] === HOLE) this.#leadingHoles++;
  }

  #closeHoles(): void {
    const { keys, hashes } = this;
    for (let from = 0, to = 0; from < keys.length; from++) {
      if (isLive(keys[from])) hashes[to++] = hashes[from]!;
    }
    this.keys = keys.filter(isLive);
    this.values = this.values.filter((_, index) => isLive(keys[index]));
    this.#holes = 0;
    this.#leadingHoles = 0;
    this.#epoch.ended = { oldKeys: keys, next: {} };
    this.#epoch = this.#epoch.ended.next;
  }
}
