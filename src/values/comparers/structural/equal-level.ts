import { isIdentical } from '../identity.js';
import { isOwnField, kindOf, ownSymbols, type Fields, type ValueObject } from './kind-of.js';

export type EqualLevel = typeof equalLevel;

/** An array's other named fields do not count: to list them would be slow. */
const FIELDS_OF_A_MATCH = ['index', 'input', 'groups'];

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
      const otherKeys = Object.keys(b);
      let count = 0;
      for (const key in a) {
        if (!Object.prototype.hasOwnProperty.call(a, key)) continue;
        // Keys mostly come in the same order, which spares the look-up.
        if (key !== otherKeys[count] && !isOwnField(b, key)) return false;
        count++;
        if (!equalChildren(left[key], right[key], depth)) return false;
      }
      if (count !== otherKeys.length) return false;
      const symbols = ownSymbols(a);
      for (const key of symbols) {
        if (!isOwnField(b, key) || !equalChildren(left[key], right[key], depth)) return false;
      }
      return symbols.length === ownSymbols(b).length;
    }
    case 'Array':
    case 'TypedArray':
      if (left.length !== right.length) return false;
      if (kind !== 'Array' && left[Symbol.toStringTag] !== right[Symbol.toStringTag]) return false;
      for (let index = 0; index < (a as unknown[]).length; index++) {
        if (!equalChildren((a as unknown[])[index], (b as unknown[])[index], depth)) return false;
      }
      if (left.index === undefined && right.index === undefined) return true;
      return FIELDS_OF_A_MATCH.every((name) => equalChildren(left[name], right[name], depth));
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
    case 'Temporal':
      return left[Symbol.toStringTag] === right[Symbol.toStringTag] && String(a) === String(b);
    case 'Value':
      return !!(a as ValueObject).equals(b);
    default:
      return false;
  }
}
