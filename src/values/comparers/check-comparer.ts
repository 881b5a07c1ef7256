import type { EqualityComparer } from './types.js';

export function checkComparer(comparer: EqualityComparer<never>): void {
  if (typeof comparer?.equals !== 'function' || typeof comparer.hash !== 'function') {
    throw new TypeError('A comparer needs `equals` and `hash` methods. Use equalBy.');
  }
}
