// @vitest-environment node
import { measureHash, verifyEquality, verifyOrdering } from 'react-ordered-slots/testing';
import { expect, test } from 'vitest';

const beats = { rock: 'scissors', scissors: 'paper', paper: 'rock' };

test.each([
  ['never returns 0', (a, b) => (a < b ? -1 : 1), [1, 2], /reflexivity.*\n {2}a = 1$/],
  [
    'puts both nulls first',
    (a, b) => (a.v === null ? -1 : b.v === null ? 1 : 0),
    [{ v: null }],
    /reflexivity.*\n {2}a = { v: null }/,
  ],
  ['only looks one way', (a, b) => (a > b ? 1 : 0), [1, 2], /antisymmetry.*\n {2}a = 1\n {2}b = 2/],
  [
    'goes in a circle',
    (a, b) => (a === b ? 0 : beats[a] === b ? 1 : -1),
    Object.keys(beats),
    /transitivity[^]*"rock"[^]*"paper"[^]*"scissors"/,
  ],
  ['ties what is close', (a, b) => (Math.abs(a - b) < 2 ? 0 : a - b), [1, 2, 3], /transitivity/],
  ['subtracts infinities', (a, b) => a - b, [Infinity], /totality.*not NaN/],
  ['returns a boolean', (a, b) => a > b, [1], /totality.*not false/],
  ['throws', (a, b) => a.v - b.v, [null], /totality.*threw TypeError[^]*a = null/],
  ['has no samples', () => 0, [], /no samples/],
])(
  'verifyOrdering names what is wrong with a comparator that %s',
  (_, compare, samples, message) => {
    expect(() => verifyOrdering(compare, samples)).toThrow(message);
  },
);

let calls = 0;
const loop = new Map();
loop.set('self', loop);

test.each([
  ['is false for NaN', { equals: (a, b) => a === b }, [NaN], /reflexivity[^]*a = NaN/],
  [
    'looks one way',
    { equals: (a, b) => a.startsWith(b) },
    ['ab', 'a'],
    /symmetry[^]*a = "ab"\n {2}b = "a"/,
  ],
  [
    'accepts any matching field',
    { equals: (a, b) => a[0] === b[0] || a[1] === b[1] },
    [
      [1, 1],
      [1, 2],
      [2, 2],
    ],
    /transitivity[^]*c = \[2, 2\]/,
  ],
  [
    'hashes more than it compares',
    { hash: (text) => text.length },
    ['a', 'bb'],
    /hash consistency[^]*"a"[^]*"bb"/,
  ],
  ['hashes differently each time', { hash: () => calls++ }, [1n], /hash stability[^]*a = 1n/],
  ['hashes to a string', { hash: () => 'x' }, [loop], /hash validity[^]*a = Map \[\["self", Map/],
])('verifyEquality names what is wrong with a comparer that %s', (_, methods, samples, message) => {
  expect(() => verifyEquality({ equals: () => true, hash: () => 0, ...methods }, samples)).toThrow(
    message,
  );
});

test('measureHash counts collisions and chains', () => {
  expect(measureHash((n) => n % 2, [1, 3, 5, 2])).toEqual({
    count: 4,
    distinct: 2,
    collisions: 2,
    longestChain: 3,
    uniformity: 4 / 7,
  });
  expect(measureHash((n) => n << 16, [1, 2, 3]).uniformity).toBe(1);
  expect(measureHash((n) => n, [])).toEqual({
    count: 0,
    distinct: 0,
    collisions: 0,
    longestChain: 0,
    uniformity: 1,
  });
  expect(() => measureHash(() => NaN, [1])).toThrow(/Return a number/);
});
