import { absorb, seed, toBits } from './mixing.js';
import { structural } from './structural.js';
import type { EqualityComparer } from './types.js';

/**
 * Collections with equal items in any order. Repeats count: `[1, 1, 2]` is not `[1, 2, 2]`.
 *
 * @param comparer Compares the items. Default: `structural`.
 */
export function unorderedOf<T>(
  comparer: EqualityComparer<T> = structural,
): EqualityComparer<Iterable<T>> {
  return {
    equals(a, b) {
      const unpaired = new Map<number, T[]>();
      let surplus = 0;
      for (const item of a) {
        const hash = comparer.hash(item);
        const candidates = unpaired.get(hash) ?? [];
        candidates.push(item);
        unpaired.set(hash, candidates);
        surplus++;
      }
      for (const item of b) {
        const candidates = unpaired.get(comparer.hash(item)) ?? [];
        const index = candidates.findLastIndex((other) => comparer.equals(other, item));
        if (index < 0) return false;
        candidates.splice(index, 1);
        surplus--;
      }
      return surplus === 0;
    },
    hash(items) {
      let hash = 0;
      for (const item of items) hash = (hash + absorb(seed, toBits(comparer.hash(item)))) | 0;
      return hash;
    },
  };
}
