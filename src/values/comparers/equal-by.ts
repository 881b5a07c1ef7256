import { hashIdentity, isIdentical } from './identity.js';
import { keyedComparers, type KeyedComparer } from './keyed-comparers.js';
import { structural } from './structural.js';
import type { EqualityComparer } from './types.js';

/**
 * Equal when their keys are. Return an array or an object for a composite key. A value whose key is
 * `null` or `undefined` equals only itself.
 *
 * @param comparer Compares the keys. Default: `structural`.
 * @example
 * const sameUser = equalBy((user: User) => user.id);
 */
export function equalBy<T, Key = unknown>(
  key: (value: T) => Key | null | undefined,
  comparer: EqualityComparer<Key> = structural,
): EqualityComparer<T> {
  const byKey: EqualityComparer<T> = {
    equals(a, b) {
      const [keyOfA, keyOfB] = [key(a), key(b)];
      return keyOfA == null || keyOfB == null ? isIdentical(a, b) : comparer.equals(keyOfA, keyOfB);
    },
    hash(value) {
      const found = key(value);
      return found == null ? hashIdentity(value) : comparer.hash(found);
    },
  };
  keyedComparers.set(byKey, { key, comparer } as KeyedComparer);
  return byKey;
}
