import { equalLevel } from './structural/equal-level.js';
import { createEquals } from './structural/equal-trees.js';
import { hashLevel } from './structural/hash-level.js';
import { createHash } from './structural/hash-trees.js';
import type { EqualityComparer } from './types.js';

/**
 * Equal by content: primitives, arrays, plain objects, Date, RegExp, URL, Map, Set, typed arrays
 * and React elements, at any depth and with cycles. An object with `equals` and `hashCode` methods
 * decides for itself. A function, or an instance of any other class, equals only itself.
 */
export const structural: EqualityComparer<unknown> = {
  equals: /* @__PURE__ */ createEquals(equalLevel, hashLevel),
  hash: /* @__PURE__ */ createHash(hashLevel),
};
