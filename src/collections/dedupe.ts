import { sharingWork } from '../comparers/shared-work.js';
import type { Compare } from '../comparers/types.js';
import { checkOptionsArgument } from './check-arguments.js';
import { checkedNumber } from './checked-number.js';
import { HashTable, type HashOptions } from './hash-table.js';

/** Options of `dedupe` and `useDedupe`. */
export interface DedupeOptions<T> extends HashOptions<T> {
  /**
   * Which of several equal items stays, at its own position.
   * @default 'first'
   */
  keep?: 'first' | 'last' | undefined;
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
  const { comparer, keep = 'first', compare } = options;
  if (keep !== 'first' && keep !== 'last') {
    throw new TypeError(`dedupe got keep: ${String(keep)}. Pass 'first' or 'last'.`);
  }
  if (!items?.[Symbol.iterator]) {
    throw new TypeError('dedupe got items that are not iterable. Pass an array.');
  }
  const seen = new HashTable<T>(comparer);
  const inTurn = keep === 'last' ? [...items].reverse() : [...items];
  sharingWork(() => {
    for (const item of inTurn) {
      const hash = seen.hashOf(item);
      if (seen.find(item, hash) < 0) seen.append(item, hash);
    }
  });
  const unique = seen.keys;
  if (keep === 'last') unique.reverse();
  if (!compare) return unique;
  // Boxed, because `sort` moves a bare `undefined` to the end without asking the comparator.
  return unique
    .map((item): [T] => [item])
    .sort((a, b) => checkedNumber(compare(a[0], b[0]), 'compare'))
    .map((box) => box[0]);
}
