// @vitest-environment node
import fc from 'fast-check';
import { runInNewContext } from 'node:vm';
import { createContext, memo } from 'react';
import { structural } from 'react-ordered-slots/core';
import { describe, test } from 'vitest';
import { expectEqual, expectUnequal, nest } from '../../support/structural.js';

class Money {
  constructor(cents, note) {
    Object.assign(this, { cents, note });
  }
  equals(other) {
    return structural.equals([this.cents], [other.cents]);
  }
  hashCode() {
    return structural.hash([this.cents]);
  }
}
class Plain {
  x = 1;
}
class TaggedMap extends Map {}
const bare = (fields) => Object.assign(Object.create(null), fields);
const symbol = Symbol('key');
const shared = {};
const Icon = () => null;

const EQUAL = {
  'NaN and zeros': [
    [NaN, 0],
    [0 / 0, -0],
  ],
  'keys in any order': [
    { a: 1, b: 2n },
    { b: 2n, a: 1 },
  ],
  'a null prototype': [bare({ a: 1 }), { a: 1 }],
  "keys named like Object's methods": [0, 1].map(() =>
    JSON.parse('{"constructor":{},"valueOf":1,"toString":2,"hasOwnProperty":3,"__proto__":[4]}'),
  ),
  'invalid dates': [new Date(NaN), new Date('never')],
  'dates, patterns and URLs': [0, 1].map(() => [
    new Date(5),
    /a/gi,
    new URL('https://example.com/a'),
  ]),
  matches: [/(?<x>a)/.exec('ba'), /(?<x>a)/.exec('ba')],
  'values under symbol keys': [{ [symbol]: [1] }, { [symbol]: [1] }],
  'NaN in typed arrays': [Float32Array.of(NaN, -0), Float32Array.of(NaN, 0)],
  'Sets with look-alike members': [new Set([[1], [1], [2]]), new Set([[2], [1], [1]])],
  'Maps with look-alike keys': [
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
    new Map([
      [{}, 2],
      [{}, 1],
    ]),
  ],
  'a key that is its own value': [new Map([[shared, shared]]), new Map([[{}, {}]])],
  'React elements': [0, 1].map(() => (
    <Icon key="k" size={[1]}>
      <b />
    </Icon>
  )),
  'value objects': [new Money(1, 'a'), new Money(1, 'b')],
  'values from another realm': [
    runInNewContext('[{ a: new Map([[1, new Date(2)]]) }]'),
    [{ a: new Map([[1, new Date(2)]]) }],
  ],
};

const UNEQUAL = {
  'types that coerce': [1, '1'],
  'null and undefined': [null, undefined],
  'a missing key and an undefined one': [{ a: undefined }, { b: undefined }],
  'an inherited key and an own one': [{ toString: Object.prototype.toString }, { a: 1 }],
  'an array and its look-alike': [[1], { 0: 1, length: 1 }],
  'values under symbol keys': [{ [symbol]: 1 }, { [symbol]: 2 }],
  'a valid and an invalid date': [new Date(0), new Date(NaN)],
  'matches at different places': [...'a a'.matchAll(/a/g)],
  'a match and its bare array': [/a/.exec('a'), ['a']],
  'pattern flags': [/a/g, /a/i],
  URLs: [new URL('https://example.com/a'), new URL('https://example.com/b')],
  'kinds of typed array': [Uint8Array.of(1), Int8Array.of(1)],
  'repeats in Sets': [new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
  'values under look-alike keys': [
    new Map([
      [{}, 1],
      [{}, 1],
    ]),
    new Map([
      [{}, 1],
      [{}, 2],
    ]),
  ],
  'a Map and a Set': [new Map([[1, 1]]), new Set([1])],
  'element keys': [<Icon key="a" />, <Icon key="b" />],
  'element types': [<b />, <i />],
  'look-alike memo components': [memo(Icon), memo(Icon)],
  contexts: [createContext(1), createContext(1)],
  'value objects': [new Money(1), new Money(2)],
  'a value object and a plain one': [new Money(1), { cents: 1, note: undefined }],
  'class instances': [new Plain(), new Plain()],
  'objects with another prototype': [Object.create({ a: 1 }), Object.create({ a: 2 })],
  subclasses: [new TaggedMap(), new TaggedMap()],
  errors: [new Error('a'), new Error('a')],
  functions: [() => {}, () => {}],
};

// Deep values take another path through the code, which has to agree with the shallow one.
describe.each([0, 200])('at depth %i', (depth) => {
  const bury = (pair) => pair.map((value) => nest(depth, (inner) => [inner], value));
  test.each(Object.keys(EQUAL))('equal: %s', (name) => expectEqual(...bury(EQUAL[name])));
  test.each(Object.keys(UNEQUAL))('unequal: %s', (name) => expectUnequal(...bury(UNEQUAL[name])));
});

test('a cycle equals its own unrolling, and a shared value its copies', () => {
  const ring = { next: null };
  ring.next = ring;
  expectEqual(ring, { next: { next: ring } });
  const leaf = Array.from({ length: 6000 }, () => []);
  expectEqual([leaf, leaf], [structuredClone(leaf), structuredClone(leaf)]);
});

test('on random cyclic graphs it agrees with a naive refinement', () => {
  const size = 9;
  const anyNode = fc.record({
    isSet: fc.boolean(),
    edges: fc.uniqueArray(fc.nat(size - 1), { maxLength: 2 }),
  });
  fc.assert(
    fc.property(fc.array(anyNode, { minLength: size, maxLength: size }), (specs) => {
      const build = (flip) => {
        const nodes = specs.map(({ isSet }) => (isSet ? new Set() : []));
        specs.forEach(({ isSet, edges }, index) => {
          if (!isSet) nodes[index].push(...edges.map((edge) => nodes[edge]));
          else
            for (const edge of flip ? [...edges].reverse() : edges) nodes[index].add(nodes[edge]);
        });
        return nodes;
      };
      let classes = specs.map(() => 0);
      for (let round = 0; round <= size; round++) {
        const signatures = specs.map(({ isSet, edges }) => {
          const children = edges.map((edge) => classes[edge]);
          return `${isSet}${isSet ? children.sort() : children}`;
        });
        classes = signatures.map((signature) => signatures.indexOf(signature));
      }
      const copies = build(true);
      build(false).forEach((a, i) =>
        copies.forEach((b, j) => {
          const isEqual = classes[i] === classes[j];
          if (structural.equals(a, b) !== isEqual) throw new Error(`equals(${i}, ${j})`);
          if (isEqual && structural.hash(a) !== structural.hash(b))
            throw new Error(`hash(${i}, ${j})`);
        }),
      );
    }),
    { numRuns: 300 },
  );
});
