import { isIdentical, isObject } from '../identity.js';
import { sharedMemo } from '../shared-work.js';
import { equalGraphs } from './equal-graphs.js';
import type { EqualLevel } from './equal-level.js';
import type { HashLevel } from './hash-level.js';
import { MAX_DEPTH, MAX_OBJECTS, WORTH_REMEMBERING } from './limits.js';

/** Makes a structural equality: by recursion if it can, and otherwise by `equalGraphs`. */
export function createEquals(
  equalLevel: EqualLevel,
  hashLevel: HashLevel,
): (a: unknown, b: unknown) => boolean {
  const createMemo = (): Map<object, object> => new Map();
  /** For an object on the right, one on the left that it has proved equal to. */
  let twins: Map<object, object> | undefined;
  /** How many more objects the running recursion may visit. Negative once it has given up. */
  let budget = 0;
  let steps = 0;

  function equalTrees(a: unknown, b: unknown, depth: number): boolean {
    steps++;
    if (a === b || !isObject(a) || !isObject(b)) return isIdentical(a, b);
    if (twins?.size && twins.get(b) === a) return true;
    budget = depth > MAX_DEPTH ? -1 : budget - 1;
    if (budget < 0) return false;

    const stepsBefore = steps;
    const equal = equalLevel(a, b, equalTrees, depth + 1);
    if (equal === undefined) budget = -1;
    if (equal && steps - stepsBefore > WORTH_REMEMBERING) twins?.set(b, a);
    return !!equal;
  }

  return (a, b) => {
    // Restored afterwards, because a value object's methods may call back in.
    const outerBudget = budget;
    const outerTwins = twins;
    budget = MAX_OBJECTS;
    twins = sharedMemo(createMemo);
    try {
      return equalTrees(a, b, 0) || (budget < 0 && equalGraphs(a, b, equalLevel, hashLevel, twins));
    } finally {
      budget = outerBudget;
      twins = outerTwins;
    }
  };
}
