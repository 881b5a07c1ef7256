import { hashIdentity, isIdentical, isObject } from './identity.js';
import { scramble } from './mixing.js';
import { equalGraphs } from './structural/equal-graphs.js';
import { equalLevel } from './structural/equal-level.js';
import { createGraphHasher } from './structural/graph-hasher.js';
import { hashLevel } from './structural/hash-level.js';
import type { EqualityComparer } from './types.js';

// Most values are small trees, which plain recursion handles with no bookkeeping. One that runs
// past these limits may be cyclic or heavily shared, and starts over with the graph algorithms.
const MAX_DEPTH = 64;
const MAX_OBJECTS = 5000;

/** How many more objects the running recursion may visit. Negative once it has given up. */
let budget = 0;

function mayDescend(depth: number): boolean {
  if (depth > MAX_DEPTH) budget = 0;
  return --budget >= 0;
}

function hashTree(value: unknown, depth: number): number {
  if (!isObject(value)) return hashIdentity(value);
  return mayDescend(depth) ? hashLevel(value, hashTree, depth + 1) : 0;
}

function equalTrees(a: unknown, b: unknown, depth: number): boolean {
  if (a === b || !isObject(a) || !isObject(b)) return isIdentical(a, b);
  const equal = mayDescend(depth) && equalLevel(a, b, equalTrees, depth + 1);
  if (equal === undefined) budget = -1;
  return !!equal;
}

function hashGraph(value: unknown): number {
  const cyclicHashes = new Set<number>();
  let hash = createGraphHasher(cyclicHashes)(value);
  for (const part of cyclicHashes) hash = (hash + scramble(part)) | 0;
  return hash;
}

/**
 * Equal by content: primitives, arrays, plain objects, Date, RegExp, URL, Map, Set, typed arrays
 * and React elements, at any depth and with cycles. An object with `equals` and `hashCode` methods
 * decides for itself. A function, or an instance of any other class, equals only itself.
 */
export const structural: EqualityComparer<unknown> = {
  // Both restore the budget, because a value object's methods may call back in.
  equals(a, b) {
    const outerBudget = budget;
    budget = MAX_OBJECTS;
    const equal = equalTrees(a, b, 0) || (budget < 0 && equalGraphs(a, b));
    budget = outerBudget;
    return equal;
  },
  hash(value) {
    if (!isObject(value)) return hashIdentity(value);
    const outerBudget = budget;
    budget = MAX_OBJECTS;
    let hash = hashTree(value, 0);
    if (budget < 0) hash = hashGraph(value);
    budget = outerBudget;
    return hash;
  },
};
