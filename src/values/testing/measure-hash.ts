import { isNumber } from '../collections/checked-number.js';

/** What `measureHash` found. */
export interface HashReport {
  /** How many values were hashed. */
  count: number;
  /** How many different hashes they gave. */
  distinct: number;
  /** How many values got a hash that an earlier one had: `count - distinct`. */
  collisions: number;
  /** The most values that share one hash. A look-up among them calls `equals` up to this often. */
  longestChain: number;
  /**
   * From 1, when no two values share a hash, down towards 0, when all do. A look-up calls `equals`
   * `1 / uniformity` times on average.
   */
  uniformity: number;
}

/**
 * Reports how well a hash tells values apart. Pass values that are all unequal. Only whole hashes
 * are compared, because the collections mix the bits themselves.
 */
export function measureHash<T>(hash: (value: T) => number, values: Iterable<T>): HashReport {
  const chains = new Map<number, number>();
  let count = 0;
  let longestChain = 0;
  let comparisons = 0;
  for (const value of values) {
    const result = hash(value);
    if (!isNumber(result)) {
      throw new TypeError(`The hash of value ${count} is ${String(result)}. Return a number.`);
    }
    const chain = (chains.get(result) ?? 0) + 1;
    chains.set(result, chain);
    count++;
    comparisons += chain;
    longestChain = Math.max(longestChain, chain);
  }
  const distinct = chains.size;
  const uniformity = count ? count / comparisons : 1;
  return { count, distinct, collisions: count - distinct, longestChain, uniformity };
}
