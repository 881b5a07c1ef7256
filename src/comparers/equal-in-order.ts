import { equalLevel, type EqualLevel } from './structural/equal-level.js';
import { createEquals } from './structural/equal-trees.js';
import { hashLevel } from './structural/hash-level.js';
import { kindOf } from './structural/kind-of.js';

/** A Map's or Set's keys, and then its values. */
function contentOf(collection: Set<unknown>): unknown[] {
  return [...collection.keys(), ...collection.values()];
}

const equalLevelInOrder: EqualLevel = (a, b, equalChildren, depth) => {
  const isEqual = equalLevel(a, b, equalChildren, depth);
  if (isEqual === undefined) {
    return equalLevel(
      contentOf(a as Set<unknown>),
      contentOf(b as Set<unknown>),
      equalChildren,
      depth,
    );
  }
  if (!isEqual || kindOf(a) !== 'Object') return isEqual;
  const otherKeys = Object.keys(b);
  return Object.keys(a).every((key, index) => key === otherKeys[index]);
};

/** Structural equality in which the order of keys, and of a Map's or Set's members, counts too. */
export const equalInOrder: (a: unknown, b: unknown) => boolean = /* @__PURE__ */ createEquals(
  equalLevelInOrder,
  hashLevel,
);
