// @vitest-environment node
import fc from 'fast-check';
import {
  combineHashes,
  compareBy,
  compareInTurn,
  equalBy,
  identity,
  ignoreCase,
  naturalOrder,
  nullsFirst,
  nullsLast,
  reversed,
  sequenceOf,
  structural,
  unorderedOf,
} from 'react-ordered-slots/core';
import { measureHash, verifyEquality, verifyOrdering } from 'react-ordered-slots/testing';
import { expect, test } from 'vitest';

const anything = fc.anything({
  withBigInt: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withTypedArray: true,
  withSparseArray: true,
  maxDepth: 3,
  maxKeys: 3,
});
const word = fc.string({ unit: fc.constantFrom(...'aAßẞsSσςΣİi'), maxLength: 2 });
const words = fc.array(word, { maxLength: 2 });
const number = fc.oneof(
  fc.double({ noNaN: true }),
  fc.constantFrom(0, -0, 1n, 1, Infinity, -Infinity),
);
const nullable = fc.oneof(number, fc.constantFrom(null, undefined));
const row = fc.record({ name: word, age: nullable });

/** Each value comes with a separate copy of itself, so that there are equal ones to test. */
const samplesOf = (arbitrary) =>
  fc.array(fc.clone(arbitrary, 2), { minLength: 1, maxLength: 10 }).map((pairs) => pairs.flat());

test.each([
  ['identity', identity, anything],
  ['structural', structural, anything],
  ['ignoreCase', ignoreCase, word],
  ['equalBy', equalBy((each) => each.name, ignoreCase), row],
  ['sequenceOf', sequenceOf(ignoreCase), words],
  ['unorderedOf', unorderedOf(ignoreCase), words],
])('%s obeys the laws of equality', (_, comparer, arbitrary) => {
  fc.assert(fc.property(samplesOf(arbitrary), (samples) => verifyEquality(comparer, samples)));
});

test.each([
  ['naturalOrder on numbers', naturalOrder, number],
  ['naturalOrder on strings', naturalOrder, word],
  ['naturalOrder on booleans', naturalOrder, fc.boolean()],
  ['naturalOrder on dates', naturalOrder, fc.date({ noInvalidDate: true })],
  ['naturalOrder on arrays', naturalOrder, words],
  ['reversed', reversed(naturalOrder), number],
  ['nullsFirst', nullsFirst(naturalOrder), nullable],
  ['nullsLast', nullsLast(reversed()), nullable],
  [
    'compareInTurn',
    compareInTurn(
      compareBy((each) => each.name),
      compareBy((each) => each.age, nullsLast()),
    ),
    row,
  ],
])('%s obeys the laws of order', (_, compare, arbitrary) => {
  fc.assert(fc.property(samplesOf(arbitrary), (samples) => verifyOrdering(compare, samples)));
});

test.each([
  [identity, NaN, NaN, true],
  [identity, 0, -0, true],
  [identity, {}, {}, false],
  [ignoreCase, 'Straße', 'STRASSE', true],
  [ignoreCase, 'ΟΔΟΣ', 'οδος', true],
  [ignoreCase, 'é', 'e', false],
  [ignoreCase, 'kır', 'kir', false],
  [ignoreCase, 'kır', 'KIR', false],
  [ignoreCase, 'kır', 'KıR', true],
  [ignoreCase, 'İ', 'i\u0307', true],
  [ignoreCase, 'ſ\u212a', 'Sk', true],
  [equalBy((each) => [each.x, each.y]), { x: 1, y: 2, z: 3 }, { x: 1, y: 2 }, true],
  [equalBy((each) => [each.x, each.y]), { x: 1, y: 2 }, { x: 2, y: 1 }, false],
  [sequenceOf(ignoreCase), ['a', 'b'], new Set(['A', 'B']), true],
  [sequenceOf(ignoreCase), ['a', 'b'], ['b', 'a'], false],
  [sequenceOf(), [undefined], [], false],
  [unorderedOf(ignoreCase), ['a', 'b'], ['B', 'A'], true],
  [unorderedOf(), [1, 1, 2], [1, 2, 2], false],
  [unorderedOf(), [1, 1], [1], false],
])('equality case %#: %j and %j', (comparer, a, b, isEqual) => {
  expect(comparer.equals(a, b)).toBe(isEqual);
});

test('orderings sort the way their names say', () => {
  expect([10, 9, 2n, -Infinity].sort(naturalOrder)).toEqual([-Infinity, 2n, 9, 10]);
  expect(['b', 'a', 'B'].sort(naturalOrder)).toEqual(['B', 'a', 'b']);
  expect([[10], [9, 1], [9]].sort(naturalOrder)).toEqual([[9], [9, 1], [10]]);
  expect([1, null, 2].sort(nullsFirst())).toEqual([null, 1, 2]);
  expect([1, null, 2].sort(nullsLast(reversed()))).toEqual([2, 1, null]);
  const byLengthThenText = compareInTurn(
    compareBy((text) => text.length),
    naturalOrder,
  );
  expect(['bb', 'c', 'aa'].sort(byLengthThenText)).toEqual(['c', 'aa', 'bb']);
});

test.each([
  [NaN, 1, 'NaN with number'],
  [1, '1', 'number with string'],
  [null, 1, 'null with number'],
  [{}, {}, 'object with object'],
  [new Date(NaN), new Date(0), 'invalid Date with Date'],
])('naturalOrder refuses %j and %j', (a, b, cause) => {
  expect(() => naturalOrder(a, b)).toThrow(`naturalOrder cannot compare ${cause}`);
});

test('combineHashes has fewer than 400 collisions over the 1024 × 1024 points', () => {
  const points = Array(1024 * 1024).keys();
  expect(measureHash((at) => combineHashes(at >> 10, at & 1023), points).collisions).toBeLessThan(
    400,
  );
});

test('combineHashes gives 32 bits that depend on position, length, fractions and the first of many', () => {
  const zeros = Array(1000).fill(0);
  const lists = [
    [],
    [0],
    [0, 0],
    [1, 2],
    [2, 1],
    [0.25],
    [0.5],
    [2 ** 40],
    [1, ...zeros],
    [2, ...zeros],
  ];
  const hashes = lists.map((list) => combineHashes(...list));
  expect(new Set(hashes).size).toBe(lists.length);
  expect(hashes.map((hash) => hash | 0)).toEqual(hashes);
});

test('similar strings hash apart about as well as chance allows', () => {
  const names = Array.from({ length: 200_000 }, (_, n) => `user ${n}`);
  // An ideal 32-bit hash has about 5 collisions here.
  expect(measureHash(identity.hash, ['', '\0', '\0\0', ...names]).collisions).toBeLessThan(50);
});

test('ignoreCase agrees with the simple case folding of regular expressions, on every letter', () => {
  const letters = Array.from({ length: 0x1f000 }, (_, code) => String.fromCodePoint(code));
  const disagreements = letters.flatMap((letter) =>
    [letter.toLowerCase(), letter.toUpperCase()]
      .filter((other) => other !== letter && [...other].length === 1)
      .filter((other) => ignoreCase.equals(letter, other) !== new RegExp(letter, 'iu').test(other)),
  );
  expect(disagreements).toEqual([]);
});
