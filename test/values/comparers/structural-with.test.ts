// @vitest-environment node
import dayjs from 'dayjs';
import fc from 'fast-check';
import { structural, structuralWith } from 'react-ordered-slots/core';
import { verifyEquality } from 'react-ordered-slots/testing';
import { describe, expect, test } from 'vitest';

class Box {
  constructor(content) {
    this.content = content;
  }
}

const comparer = structuralWith(
  { is: dayjs.isDayjs, key: (day) => day.valueOf() },
  // A new key on every call, which can lead back to its own box.
  { is: (value) => value instanceof Box, key: (box) => ({ content: box.content }) },
  { is: (value) => value instanceof ArrayBuffer, key: (buffer) => new Uint8Array(buffer) },
);
const bytes = (...values) => Uint8Array.from(values).buffer;

describe.each([0, 200])('at depth %i', (depth) => {
  const bury = (value) => Array.from({ length: depth }).reduce((inner) => [inner], value);

  test.each([
    ['dates', { due: dayjs(5) }, { due: dayjs(5) }, true],
    ['other dates', dayjs(5), dayjs(6), false],
    ['buffers', bytes(1, 2), bytes(1, 2), true],
    [
      'types inside keys, Sets and Maps',
      new Set([new Box(new Map([[dayjs(1), 1]]))]),
      new Set([new Box(new Map([[dayjs(1), 1]]))]),
      true,
    ],
    ['a value and its bare key', dayjs(5), 5, false],
    ['a value and its bare key, an object', new Box(1), { content: 1 }, false],
    ['what it was not taught', new Error('a'), new Error('a'), false],
  ])('%s', (_, a, b, isEqual) => {
    expect(comparer.equals(bury(a), bury(b))).toBe(isEqual);
    verifyEquality(comparer, [bury(a), bury(b)]);
  });
});

test('two types with one key differ, and `structural` itself learns nothing', () => {
  const byNumber = structuralWith(
    { is: dayjs.isDayjs, key: Number },
    { is: (value) => value instanceof Date, key: Number },
  );
  expect([byNumber.equals(dayjs(5), new Date(5)), structural.equals(dayjs(5), dayjs(5))]).toEqual([
    false,
    false,
  ]);
});

test('it obeys the laws of equality on random graphs with cycles, and finds each copy equal', () => {
  const anyNode = fc.record({
    kind: fc.constantFrom('box', 'list', 'set', 'day'),
    edges: fc.array(fc.nat(5), { maxLength: 2 }),
  });
  const build = (specs) => {
    const nodes = specs.map(
      ({ kind, edges }) =>
        ({ box: new Box(), list: [], set: new Set(), day: dayjs(edges.length) })[kind],
    );
    specs.forEach(({ kind, edges }, index) => {
      const targets = edges.map((edge) => nodes[edge]);
      if (kind === 'box') nodes[index].content = targets[0];
      if (kind === 'list') nodes[index].push(...targets);
      if (kind === 'set') for (const target of targets) nodes[index].add(target);
    });
    return nodes;
  };
  fc.assert(
    fc.property(fc.array(anyNode, { minLength: 6, maxLength: 6 }), (specs) => {
      const [nodes, copies] = [build(specs), build(specs)];
      verifyEquality(comparer, [...nodes, ...copies]);
      expect(nodes.every((node, index) => comparer.equals(node, copies[index]))).toBe(true);
    }),
    { numRuns: 60 },
  );
});

test('a value that changes is read again', () => {
  const box = new Box(1);
  expect(comparer.equals(box, new Box(1))).toBe(true);
  box.content = 2;
  expect(comparer.equals(box, new Box(1))).toBe(false);
});

test('a malformed type, or a key that is the value itself, is refused', () => {
  expect(() => structuralWith({ is: dayjs.isDayjs })).toThrow(/type 0 needs `is` and `key`/);
  expect(() => structuralWith({ is: dayjs.isDayjs, key: (day) => day }).hash(dayjs())).toThrow(
    /value itself/,
  );
});
