import { identity, isObject } from '../comparers/identity.js';
import { sharingWork } from '../comparers/shared-work.js';
import { checkOptionsArgument, readPairs } from './check-arguments.js';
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
    checkOptionsArgument(options, 'new SortedSet(entries, ', 'compare');
    super(options, ({ key, value }) => [value, key]);
    this.#members = new EditableHashTable(options?.comparer);
    const pairs = readPairs(entries, 'new SortedSet([[member, score], …])');
    sharingWork(() => pairs.forEach(([member, score]) => this.set(member, score)));
  }

  /** An independent copy with the same options. The members and scores themselves are shared. */
  clone(): SortedSet<Member, Score> {
    const copy = new SortedSet<Member, Score>(null, {
      ...this.sortOptions,
      comparer: this.#members.comparer,
    });
    for (const { key, value, hash } of this.sorted.toArray()) copy.#insert(value, hash, key);
    return copy;
  }

  /** Adds the member, or moves it to `score`. A member that is there keeps its instance. */
  set(member: Member, score: Score): this {
    const hash = this.#members.hashOf(member);
    this.#store(member, hash, this.#members.find(member, hash), score);
    return this;
  }

  /** As `set`, but this instance takes the place of an equal one. */
  replace(member: Member, score: Score): this {
    const hash = this.#members.hashOf(member);
    const index = this.#members.find(member, hash);
    if (index < 0) this.#insert(member, hash, score);
    else this.#move(index, member, score);
    return this;
  }

  /** Adds the member unless it is there, and returns whether it did. */
  add(member: Member, score: Score): boolean {
    const hash = this.#members.hashOf(member);
    const isNew = this.#members.find(member, hash) < 0;
    if (isNew) this.#insert(member, hash, score);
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

  /** The stored instance that equals `member`. */
  get(member: Member): Member | undefined {
    return this.#entryOf(member)?.value;
  }

  /** Repairs the set after members were mutated. Returns the duplicates that it dropped. */
  rehash(): Member[] {
    const members = this.#members;
    // A tiebreak reads the members too.
    this.sorted.sortAgain();
    const dropped = members.rehash((_, index) => members.values[index]!);
    for (const [index, entry] of members.values.entries()) entry.hash = members.hashAt(index);
    this.sorted.remove(dropped);
    return dropped.map((entry) => entry.value);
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

  /** @param index Where `find` found the member, or -1. */
  #store(member: Member, hash: number, index: number, score: Score): void {
    if (index < 0) this.#insert(member, hash, score);
    else this.#move(index, this.#members.keys[index] as Member, score);
  }

  #insert(member: Member, hash: number, score: Score): void {
    const entry = this.sorted.insert(score, member);
    entry.hash = hash;
    const index = this.#members.append(member, hash);
    this.#members.values[index] = entry;
  }

  #move(index: number, instance: Member, score: Score): void {
    const { sorted } = this;
    const old = this.#members.values[index]!;
    sorted.checkKey(score);
    if (isObject(old.key) && !sorted.isInPlace(old)) sorted.sortAgain();

    const staysPut =
      sorted.compare(old.key, score) === 0 &&
      (instance === old.value || sorted.order(old, { ...old, value: instance }) === 0);
    if (staysPut) {
      // Not a move, so it keeps its place among ties.
      old.key = score;
      old.value = instance;
    } else {
      const entry = sorted.insert(score, instance, old);
      entry.hash = old.hash;
      this.#members.values[index] = entry;
    }
    this.#members.keys[index] = instance;
  }
}
