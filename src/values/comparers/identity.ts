import { absorb, hashString, seed, toBits } from './mixing.js';
import type { EqualityComparer } from './types.js';

const objectHashes = /* @__PURE__ */ new WeakMap<WeakKey, number>();
let objectsSeen = 0;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function isIdentical(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b);
}

export function hashIdentity(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  if (typeof value === 'number') return toBits(value) ^ seed;
  if (typeof value === 'symbol') return hashSymbol(value);
  if (!isObject(value) && typeof value !== 'function') return ~hashString(String(value));
  return hashReference(value);
}

function hashSymbol(symbol: symbol): number {
  try {
    return hashReference(symbol);
  } catch {
    // A WeakMap refuses a registered symbol, whose description is its own, and any before ES2023.
    return ~hashString(String(symbol));
  }
}

function hashReference(value: WeakKey): number {
  let hash = objectHashes.get(value);
  if (hash === undefined) {
    hash = absorb(seed, objectsSeen++);
    objectHashes.set(value, hash);
  }
  return hash;
}

/** Equal as `Map` keys are: the same object or the same primitive. NaN equals NaN, -0 equals 0. */
export const identity: EqualityComparer<unknown> = { equals: isIdentical, hash: hashIdentity };
