import { keyedComparers, type KeyedComparer } from './keyed-comparers.js';
import { structural } from './structural.js';
import type { EqualityComparer } from './types.js';

/**
 * Equal when their keys are. Return an array or an object for a composite key.
 *
 * @param comparer Compares the keys. Default: `structural`.
 * @example
 * const sameUser = equalBy((user: User) => user.id);
 */
export function equalBy<T, Key = unknown>(
  key: (value: T) => Key,
  comparer: EqualityComparer<Key> = structural,
): EqualityComparer<T> {
  const byKey: EqualityComparer<T> = {
    equals: (a, b) => comparer.equals(key(a), key(b)),
    hash: (value) => comparer.hash(key(value)),
  };
  keyedComparers.set(byKey, { key, comparer } as KeyedComparer);
  return byKey;
}
