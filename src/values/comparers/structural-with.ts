import { absorb } from './mixing.js';
import { equalLevel, type EqualLevel } from './structural/equal-level.js';
import { createEquals } from './structural/equal-trees.js';
import { hashLevel, type HashLevel } from './structural/hash-level.js';
import { createHash } from './structural/hash-trees.js';
import type { EqualityComparer } from './types.js';

/** Teaches `structuralWith` one type of object. */
export interface ValueType<T> {
  /** Whether an object is of this type. It is not asked about primitives. */
  is: (value: unknown) => value is T;
  /** What to compare in the value's place, structurally. */
  key: (value: T) => unknown;
}

/** A value of a taught type: which of the types, and its key. */
type Reading = [type: number, key: unknown];

/**
 * `structural`, taught other libraries' value types at any depth. The first type that matches
 * counts, and a value never equals its bare key.
 *
 * @example
 * const comparer = structuralWith({ is: dayjs.isDayjs, key: (day) => day.valueOf() });
 */
export function structuralWith<A, B, C, D>(
  ...types: [ValueType<A>?, ValueType<B>?, ValueType<C>?, ValueType<D>?]
): EqualityComparer<unknown>;
/** The same with any number of types. TypeScript then needs each inline guard's parameter typed. */
export function structuralWith<Values extends unknown[]>(
  ...types: { [Index in keyof Values]: ValueType<Values[Index]> }
): EqualityComparer<unknown>;
export function structuralWith(...given: unknown[]): EqualityComparer<unknown> {
  const types = given as ValueType<unknown>[];
  types.forEach(checkType);
  // A key may be a new object each time, but the graph algorithms have to meet the same one again.
  let readings: Map<object, Reading> | undefined;

  function read(value: object): Reading | undefined {
    if (readings?.has(value)) return readings.get(value);
    const type = types.findIndex((each) => each.is(value));
    if (type < 0) return undefined;
    const key = types[type]!.key(value);
    if (key === value) {
      throw new TypeError(
        `structuralWith: type ${type}'s \`key\` returned the value itself. Return its content.`,
      );
    }
    const reading: Reading = [type, key];
    readings ??= new Map();
    readings.set(value, reading);
    return reading;
  }

  const hashTaught: HashLevel = (value, hashChild, depth) => {
    const reading = read(value);
    if (!reading) return hashLevel(value, hashChild, depth);
    return absorb(reading[0], hashChild(reading[1], depth));
  };
  const equalTaught: EqualLevel = (a, b, equalChildren, depth) => {
    const left = read(a);
    const right = read(b);
    if (!left && !right) return equalLevel(a, b, equalChildren, depth);
    return !!left && !!right && left[0] === right[0] && equalChildren(left[1], right[1], depth);
  };

  function withFreshReadings<Result>(call: () => Result): Result {
    const outer = readings;
    readings = undefined;
    try {
      return call();
    } finally {
      readings = outer;
    }
  }

  const equals = createEquals(equalTaught, hashTaught);
  const hash = createHash(hashTaught);
  return {
    equals: (a, b) => withFreshReadings(() => equals(a, b)),
    hash: (value) => withFreshReadings(() => hash(value)),
  };
}

function checkType(type: ValueType<unknown> | undefined, index: number): void {
  if (typeof type?.is === 'function' && typeof type.key === 'function') return;
  throw new TypeError(
    `structuralWith: type ${index} needs \`is\` and \`key\` functions. Call structuralWith({ is, key }, …).`,
  );
}
