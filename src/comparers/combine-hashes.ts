import { absorb, seed, toBits } from './mixing.js';

/**
 * Joins hashes into one of 32 bits. Position matters, and no input is lost however long the list.
 * The result differs from process to process, so never store it.
 *
 * @example
 * const hash = (point: Point) => combineHashes(point.x, point.y);
 */
export function combineHashes(...hashes: number[]): number {
  let state = seed;
  for (let index = 0; index < hashes.length; index++) {
    state = absorb(state, toBits(hashes[index]!));
  }
  return state;
}
