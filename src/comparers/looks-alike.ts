import { isObject } from './identity.js';
import { structural } from './structural.js';
import { equalLevel } from './structural/equal-level.js';

const MAX_DEPTH = 32;

/**
 * Whether two values could be one inline literal evaluated twice: structurally equal, except that
 * two functions with one source match, as do two instances of a class that has no content to compare.
 */
export function looksAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b);
  if (structural.equals(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth > MAX_DEPTH) return false;
  // What is unequal even to itself, level by level, has identity and nothing else.
  if (equalLevel(a, a, () => true, depth) === false) return a.constructor === b.constructor;
  return (
    equalLevel(a, b, looksAlike, depth + 1) ??
    looksAlike([...(a as Set<unknown>)], [...(b as Set<unknown>)], depth + 1)
  );
}
