import { identity } from '../comparers/identity.js';
import { EditableHashTable } from './editable-hash-table.js';
import type { HashOptions } from './hash-table.js';
import { SortedCollection, type SortOptions } from './sorted-collection.js';
import type { Entry } from './sorted-entries.js';

/** Options of `SortedSet`. */
export interface SortedSetOptions<Member, Score>
  extends HashOptions<Member>, SortOptions<Score, Member> {}

/**
 * Members that are unique by `comparer` and sorted by a score. Entries are `[member, score]`.
 *
 * @example
 * const board = new SortedSet<string>();
 * board.increment('blue', 3);
 * board.rankOf('blue'); // 0
 */
export class SortedSet<Member, Score = number> extends SortedCollection<
  Score,
  Member,
  [Member, Score]
> {
  readonly #members: EditableHashTable<Member, Entry<Score, Member>>;

  constructor(
    entries?: Iterable<readonly [Member, Score]> | null,
    options?: SortedSetOptions<Member, Score>,
  ) {
    super(options, ({ key, value }) => [value, key]);
    this.#members = new EditableHashTable(options?.comparer);
    for (const [member, score] of entries ?? []) this.set(member, score);
  }

  /** Adds the member, or moves it to `score`. A member that is there keeps its instance. */
  set(member: Member, score: Score): this {
    const hash = this.#members.hashOf(member);
    this.#store(member, hash, this.#members.find(member, hash), score);
    return this;
  }

  /** Adds the member unless it is there, and returns whether it did. */
  add(member: Member, score: Score): boolean {
    const hash = this.#members.hashOf(member);
    const isNew = this.#members.find(member, hash) < 0;
    if (isNew) this.#store(member, hash, -1, score);
    else this.sorted.checkKey(score);
    return isNew;
  }

  /** Adds `by` to the member's score, which starts at 0, and returns the new score. */
  increment(this: SortedSet<Member, number>, member: Member, by: number = 1): number {
    const hash = this.#members.hashOf(member);
    const index = this.#members.find(member, hash);
    const score = index < 0 ? 0 : this.#members.values[index]!.key;
    if (typeof score !== 'number' || typeof by !== 'number') {
      throw new TypeError('increment adds numbers only. Use set(member, score) for other scores.');
    }
    this.#store(member, hash, index, score + by);
    return score + by;
  }

  /** Whether the member is there. */
  has(member: Member): boolean {
    return this.#members.find(member) >= 0;
  }

  /** Removes the member, and returns whether it was there. */
  delete(member: Member): boolean {
    const index = this.#members.find(member);
    if (index >= 0) this.sorted.remove([this.#members.values[index]!]);
    return this.#members.removeAt(index);
  }

  /** The member's score, or `undefined` if it is absent. */
  scoreOf(member: Member): Score | undefined {
    return this.#entryOf(member)?.key;
  }

  /** The member's position from 0, or `undefined` if it is absent. */
  rankOf(member: Member): number | undefined {
    const entry = this.#entryOf(member);
    return entry && this.sorted.rankOf(entry);
  }

  /** Removes everything. */
  override clear(): void {
    this.sorted.clear();
    this.#members.clear();
  }

  protected override discard(entries: Entry<Score, Member>[]): void {
    this.sorted.remove(entries);
    for (const { value, hash } of entries) {
      this.#members.removeAt(this.#members.find(value, hash, identity));
    }
  }

  #entryOf(member: Member): Entry<Score, Member> | undefined {
    const index = this.#members.find(member);
    return index < 0 ? undefined : this.#members.values[index];
  }

  #store(member: Member, hash: number, index: number, score: Score): void {
    const old = index < 0 ? undefined : this.#members.values[index];
    if (old) {
      this.sorted.checkKey(score);
      if (!this.sorted.compare(old.key, score)) {
        // Not a move, so it keeps its place among ties.
        old.key = score;
        return;
      }
    }
    const entry = this.sorted.insert(score, old ? old.value : member, old);
    entry.hash = hash;
    if (!old) index = this.#members.append(member, hash);
    this.#members.values[index] = entry;
  }
}
