import { hashIdentity } from '../identity.js';
import { absorb, hashString, seed, toBits } from '../mixing.js';
import { kindOf, ownSymbols, type Fields, type ValueObject } from './kind-of.js';

export type HashLevel = typeof hashLevel;

/** Hashes one level of an object, and asks `hashChild` for each value inside it. */
export function hashLevel(
  object: object,
  hashChild: (child: unknown, depth: number) => number,
  depth: number,
): number {
  const fields = object as Fields;
  let hash = seed;
  // Unordered parts are summed, so that their order does not matter.
  switch (kindOf(object)) {
    case 'Object':
      // Engines read fields faster in a `for…in` than by the strings of `Object.keys`.
      for (const key in object) {
        if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
        hash = (hash + absorb(hashString(key), hashChild(fields[key], depth))) | 0;
      }
      for (const key of ownSymbols(object)) {
        hash = (hash + absorb(hashIdentity(key), hashChild(fields[key], depth))) | 0;
      }
      return ~hash;
    case 'Array':
    case 'TypedArray':
      for (let index = 0; index < (object as unknown[]).length; index++) {
        hash = absorb(hash, hashChild((object as unknown[])[index], depth));
      }
      return typeof fields.index === 'number' ? absorb(hash, fields.index) : hash;
    case 'Map':
    case 'Set':
      (object as Map<unknown, unknown>).forEach((value, key) => {
        const keyHash = hashChild(key, depth);
        hash = (hash + absorb(~keyHash, value === key ? keyHash : hashChild(value, depth))) | 0;
      });
      return hash;
    case 'Element':
      return absorb(
        absorb(hashIdentity(fields.type), hashIdentity(fields.key)),
        hashChild(fields.props, depth),
      );
    case 'Date':
      return toBits(+object);
    case 'RegExp':
    case 'URL':
    case 'Temporal':
      return hashString(String(object));
    case 'Value':
      return toBits((object as ValueObject).hashCode());
    default:
      return hashIdentity(object);
  }
}
