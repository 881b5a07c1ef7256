import { checkComparer } from '../comparers/check-comparer.js';
import { identity, isObject } from '../comparers/identity.js';
import { keyedComparers } from '../comparers/keyed-comparers.js';
import { sharingWork } from '../comparers/shared-work.js';
import { structural } from '../comparers/structural.js';
import type { Compare, EqualityComparer } from '../comparers/types.js';
import { checkOptionsArgument } from './check-arguments.js';
import { checkedNumber } from './checked-number.js';
import { HashTable, type HashOptions } from './hash-table.js';

/** The most that a native Set holds in V8. */
const MAX_SET_SIZE = 2 ** 24;

/** Options of `dedupe`. */
export interface DedupeOptions<T> extends HashOptions<T> {
  /**
   * Which of several equal items stays, at its own position.
   * @default 'first'
   */
  keep?: 'first' | 'last' | undefined;
  /**
   * Folds equal items into the one that stays, from the first to the last. `keep` still chooses its
   * place. `(earlier, later) => later` gives the first place to the newest data.
   */
  merge?: ((earlier: T, later: T) => T) | undefined;
  /** Sorts the result. Ties keep their order. */
  compare?: Compare<T> | undefined;
}

/**
 * A new array of the items without duplicates, in linear time.
 *
 * @example
 * dedupe(users, { comparer: equalBy((user) => user.id), keep: 'last' });
 */
export function dedupe<T>(items: Iterable<T>, options: DedupeOptions<NoInfer<T>> = {}): T[] {
  checkOptionsArgument(options, 'dedupe(items, ');
  const { comparer = structural, keep = 'first', merge, compare } = options;
  if (keep !== 'first' && keep !== 'last') {
    throw new TypeError(`dedupe got keep: ${String(keep)}. Pass 'first' or 'last'.`);
  }
  if (!items?.[Symbol.iterator]) {
    throw new TypeError('dedupe got items that are not iterable. Pass an array.');
  }
  if (merge !== undefined && typeof merge !== 'function') {
    throw new TypeError(
      `dedupe got a merge of type ${typeof merge}. Pass (earlier, later) => item.`,
    );
  }
  checkComparer(comparer);
  // Copied first, because an iterator may change the items that it has given.
  const list: readonly T[] = Array.isArray(items) ? items : [...items];
  const unique = sharingWork(() =>
    merge ? mergeEqual(list, comparer, merge, keep) : oneOfEach(list, comparer, keep),
  );
  if (!compare) return unique;
  // Boxed, because `sort` moves a bare `undefined` to the end without asking the comparator.
  return unique
    .map((item): [T] => [item])
    .sort((a, b) => checkedNumber(compare(a[0], b[0]), 'compare'))
    .map((box) => box[0]);
}

function oneOfEach<T>(
  items: readonly T[],
  comparer: EqualityComparer<T>,
  keep: 'first' | 'last',
): T[] {
  return keep === 'first'
    ? firstOfEach(items, comparer)
    : firstOfEach([...items].reverse(), comparer).reverse();
}

function mergeEqual<T>(
  items: readonly T[],
  comparer: EqualityComparer<T>,
  merge: (earlier: T, later: T) => T,
  keep: 'first' | 'last',
): T[] {
  // The table keeps each first item, so what `merge` returns need not be equal to it.
  const table = new HashTable(comparer);
  const merged: T[] = [];
  const indexes = Array.from(items, (item) => {
    const hash = table.hashOf(item);
    const index = table.find(item, hash);
    if (index < 0) {
      table.append(item, hash);
      return merged.push(item) - 1;
    }
    merged[index] = merge(merged[index] as T, item);
    return index;
  });
  return oneOfEach(indexes, identity, keep).map((index) => merged[index] as T);
}

function firstOfEach<T>(items: readonly T[], itemComparer: EqualityComparer<T>): T[] {
  const keyed = keyedComparers.get(itemComparer);
  const comparer = keyed?.comparer ?? (itemComparer as EqualityComparer<unknown>);
  // The built-in comparers treat primitives as a native Set does, and that is much faster.
  const canUseSet =
    (comparer === structural || comparer === identity) && items.length < MAX_SET_SIZE;
  const primitives = new Set<unknown>();
  const keyless = new Set<T>();
  let others: HashTable<unknown> | undefined;

  const unique: T[] = [];
  for (const item of items) {
    const key = keyed ? keyed.key(item) : item;
    if (keyed && key == null) {
      if (!keyless.has(item)) unique.push(item);
      keyless.add(item);
    } else if (canUseSet && !isObject(key)) {
      const sizeBefore = primitives.size;
      if (primitives.add(key).size > sizeBefore) unique.push(item);
    } else {
      others ??= new HashTable(comparer);
      const hash = others.hashOf(key);
      if (others.find(key, hash) >= 0) continue;
      others.append(key, hash);
      unique.push(item);
    }
  }
  return unique;
}
