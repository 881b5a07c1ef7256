import { warnOnce } from '../../shared/warn-once.js';
import { absorb, seed, toBits } from './mixing.js';

/**
 * Combines numbers into one 32-bit hash. Their order matters, and every one of them counts. Hash
 * other values with `structural.hash` first. The result differs from process to process, so never store it.
 *
 * @example
 * const hash = (point: Point) => combineHashes(point.x, point.y);
 */
export function combineHashes(...hashes: number[]): number {
  let state = seed;
  for (let index = 0; index < hashes.length; index++) {
    const hash = hashes[index]!;
    if (typeof hash !== 'number' && process.env.NODE_ENV !== 'production') warnOfNoNumber(hash);
    state = absorb(state, toBits(hash));
  }
  return state;
}

function warnOfNoNumber(value: unknown): void {
  // These convert to numbers that tell them apart well enough.
  if (value == null || typeof value === 'boolean' || value instanceof Date) return;
  warnOnce(
    combineHashes,
    `combineHashes got a value of type ${typeof value}. Such values can all get the same hash, ` +
      'which makes look-ups slow. Pass numbers, as in combineHashes(structural.hash(value), …).',
  );
}
