import { absorb, seed, toBits } from './mixing.js';
import { structural } from './structural.js';
import type { EqualityComparer } from './types.js';

/**
 * Collections with equal items in the same order.
 *
 * @param comparer Compares the items. Default: `structural`.
 */
export function sequenceOf<T>(
  comparer: EqualityComparer<T> = structural,
): EqualityComparer<Iterable<T>> {
  return {
    equals(a, b) {
      const left = [...a];
      const right = [...b];
      return (
        left.length === right.length &&
        left.every((item, index) => comparer.equals(item, right[index]!))
      );
    },
    hash(items) {
      let hash = seed;
      for (const item of items) hash = absorb(hash, toBits(comparer.hash(item)));
      return hash;
    },
  };
}
