import { naturalOrder, reversedNaturalOrder } from './natural-order.js';
import type { Compare } from './types.js';

/**
 * Orders values by a key.
 *
 * @param compare Orders the keys. Default: `naturalOrder`.
 * @example
 * const byAge = compareBy((user: User) => user.age);
 */
export function compareBy<T, Key = unknown>(
  key: (value: T) => Key,
  compare: Compare<Key> = naturalOrder,
): Compare<T> {
  return (a, b) => compare(key(a), key(b));
}

/** Orders by the first comparator, breaks its ties with the second, and so on. */
export function compareInTurn<T>(...compares: Compare<T>[]): Compare<T> {
  return (a, b) => {
    for (const compare of compares) {
      const order = compare(a, b);
      // Not a truthiness test: a NaN has to reach the caller, who refuses it.
      if (order !== 0) return order;
    }
    return 0;
  };
}

/**
 * The opposite order. Ties stay ties.
 *
 * @param compare Default: `naturalOrder`.
 */
export function reversed<T>(compare: Compare<T> = naturalOrder): Compare<T> {
  return compare === naturalOrder ? reversedNaturalOrder : (a, b) => compare(b, a);
}

/**
 * Puts `null` and `undefined`, which tie, before everything else.
 *
 * @param compare Orders the other values. Default: `naturalOrder`.
 */
export function nullsFirst<T>(compare: Compare<T> = naturalOrder): Compare<T | null | undefined> {
  return withNullsAt(-1, compare);
}

/**
 * Puts `null` and `undefined`, which tie, after everything else.
 *
 * @param compare Orders the other values. Default: `naturalOrder`.
 */
export function nullsLast<T>(compare: Compare<T> = naturalOrder): Compare<T | null | undefined> {
  return withNullsAt(1, compare);
}

function withNullsAt<T>(end: -1 | 1, compare: Compare<T>): Compare<T | null | undefined> {
  return (a, b) => {
    if (a == null) return b == null ? 0 : end;
    return b == null ? -end : compare(a, b);
  };
}
