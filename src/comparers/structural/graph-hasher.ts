import { hashIdentity, isObject } from '../identity.js';
import { hashLevel } from './hash-level.js';

/**
 * Hashes values of any depth without recursion, and each object once.
 *
 * A cycle equals its own unrolling, so no hash may depend on where a cycle closes. A child that
 * leads to a cycle therefore counts as 0, and its own hash is collected in `cyclicHashes`.
 */
export function createGraphHasher(cyclicHashes?: Set<number>): (value: unknown) => number {
  // `null` marks an object whose children are still being hashed.
  const hashes = new Map<object, number | null>();
  const finite = new Set<object>();
  const stack: object[] = [];
  let leadsToCycle: boolean;

  function visitChild(child: unknown): number {
    if (isObject(child) && !hashes.has(child)) stack.push(child);
    return 0;
  }

  function readChild(child: unknown): number {
    if (!isObject(child)) return hashIdentity(child);
    if (finite.has(child)) return hashes.get(child)!;
    leadsToCycle = true;
    return 0;
  }

  return (value) => {
    if (!isObject(value)) return hashIdentity(value);
    visitChild(value);
    for (let object; (object = stack.at(-1));) {
      if (!hashes.has(object)) {
        hashes.set(object, null);
        hashLevel(object, visitChild, 0);
      } else if (hashes.get(stack.pop()!) === null) {
        leadsToCycle = false;
        const hash = hashLevel(object, readChild, 0);
        hashes.set(object, hash);
        if (leadsToCycle) cyclicHashes?.add(hash);
        else finite.add(object);
      }
    }
    return hashes.get(value)!;
  };
}
