import { isIdentical } from '../identity.js';
import { kindOf, type Fields, type ValueObject } from './kind-of.js';

function isOwnField(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

function ownFields(object: object): PropertyKey[] {
  const keys: PropertyKey[] = Object.keys(object);
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (isOwnField(object, symbol)) keys.push(symbol);
  }
  return keys;
}

/**
 * Compares one level of two different objects, and asks `equalChildren` about each pair inside.
 * Returns `undefined` for two Maps or Sets of one size, whose members are yet to be paired up.
 */
export function equalLevel(
  a: object,
  b: object,
  equalChildren: (a: unknown, b: unknown, depth: number) => boolean,
  depth: number,
): boolean | undefined {
  const kind = kindOf(a);
  if (kind !== kindOf(b)) return false;
  const left = a as Fields;
  const right = b as Fields;
  switch (kind) {
    case 'Object': {
      const keys = ownFields(a);
      const otherKeys = ownFields(b);
      return (
        keys.length === otherKeys.length &&
        keys.every(
          (key, index) =>
            (key === otherKeys[index] || isOwnField(b, key)) &&
            equalChildren(left[key], right[key], depth),
        )
      );
    }
    case 'Array':
    case 'TypedArray':
      if (left.length !== right.length) return false;
      if (kind !== 'Array' && left[Symbol.toStringTag] !== right[Symbol.toStringTag]) return false;
      for (let index = 0; index < (a as unknown[]).length; index++) {
        if (!equalChildren((a as unknown[])[index], (b as unknown[])[index], depth)) return false;
      }
      return true;
    case 'Map':
    case 'Set':
      return left.size === right.size ? undefined : false;
    case 'Element':
      return (
        left.type === right.type &&
        left.key === right.key &&
        equalChildren(left.props, right.props, depth)
      );
    case 'Date':
      return isIdentical(+a, +b);
    case 'RegExp':
    case 'URL':
      return String(a) === String(b);
    case 'Value':
      return !!(a as ValueObject).equals(b);
    default:
      return false;
  }
}
