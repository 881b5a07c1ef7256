import { hashIdentity, isObject } from '../identity.js';
import { sharedMemo } from '../shared-work.js';
import { hashGraph, type Hashed } from './hash-graph.js';
import type { HashLevel } from './hash-level.js';
import { MAX_DEPTH, MAX_OBJECTS, WORTH_REMEMBERING } from './limits.js';

/** Makes a structural hash: by recursion if it can, and otherwise by `hashGraph`. */
export function createHash(hashLevel: HashLevel): (value: unknown) => number {
  const createMemo = (): Map<object, Hashed> => new Map();
  let memo: Map<object, Hashed> | undefined;
  /** How many more objects the running recursion may visit. Negative once it has given up. */
  let budget = 0;
  let steps = 0;

  function hashTree(value: unknown, depth: number): number {
    steps++;
    if (!isObject(value)) return hashIdentity(value);
    const known = memo?.size ? memo.get(value) : undefined;
    if (known && !known.cyclic) return known.hash;
    budget = known || depth > MAX_DEPTH ? -1 : budget - 1;
    if (budget < 0) return 0;

    const stepsBefore = steps;
    const hash = hashLevel(value, hashTree, depth + 1);
    const wasCostly = steps - stepsBefore > WORTH_REMEMBERING;
    if (wasCostly && budget >= 0) memo?.set(value, { hash });
    return hash;
  }

  return (value) => {
    if (!isObject(value)) return hashIdentity(value);
    // Restored afterwards, because a value object's methods may call back in.
    const outerBudget = budget;
    const outerMemo = memo;
    budget = MAX_OBJECTS;
    memo = sharedMemo(createMemo);
    try {
      const hash = hashTree(value, 0);
      return budget < 0 ? hashGraph(value, hashLevel, memo ?? createMemo()) : hash;
    } finally {
      budget = outerBudget;
      memo = outerMemo;
    }
  };
}
