// @vitest-environment node
import { expect as jestExpect } from 'expect';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { format } from 'pretty-format';
import {
  HashMap,
  HashSet,
  SortedAction,
  SortedMultiMap,
  SortedSet,
} from 'react-ordered-slots/core';
import { describe, expect, test } from 'vitest';

const handlers = { a: function a() {}, b: function b() {}, c: function c() {} };

/** Each makes a collection that iterates these letters in this order. */
const MAKERS = {
  HashSet: (letters) => new HashSet(letters.map((letter) => ({ letter }))),
  HashMap: (letters) => new HashMap(letters.map((letter) => [letter, 1])),
  SortedSet: (letters) => new SortedSet(letters.map((letter) => [letter, 1])),
  SortedMultiMap: (letters) => new SortedMultiMap(letters.map((letter) => [1, letter])),
  SortedAction: (letters) => new SortedAction(letters.map((letter) => [1, handlers[letter]])),
};

const JUDGES = {
  "Vitest's toEqual": (a, b) => expect(a).toEqual(b),
  "Vitest's toStrictEqual": (a, b) => expect(a).toStrictEqual(b),
  "Jest's toEqual": (a, b) => jestExpect(a).toEqual(b),
  "Node's deepStrictEqual": assert.deepStrictEqual,
  'a snapshot': (a, b) => assert.strictEqual(format(a), format(b)),
};

describe.each(Object.entries(MAKERS))('%s', (name, make) => {
  test.each(Object.entries(JUDGES))('%s goes by the contents and their order', (_, judge) => {
    const withHistory = make(['c', 'a', 'b']);
    if (name === 'SortedMultiMap') withHistory.delete(1, 'c');
    else withHistory.delete({ HashSet: { letter: 'c' }, SortedAction: handlers.c }[name] ?? 'c');
    judge(withHistory, make(['a', 'b']));
    judge(withHistory.clone(), withHistory);
    for (const other of [['b', 'a'], ['a', 'c'], ['a'], []]) {
      expect(() => judge(withHistory, make(other))).toThrow();
    }
  });
});

test.each([
  ['HashSet', "HashSet(1) [ { letter: 'a' } ]", '[{"letter":"a"}]'],
  ['HashMap', "HashMap(1) [ [ 'a', 1 ] ]", '[["a",1]]'],
  ['SortedSet', "SortedSet(1) [ [ 'a', 1 ] ]", '[["a",1]]'],
  ['SortedMultiMap', "SortedMultiMap(1) [ [ 1, 'a' ] ]", '[[1,"a"]]'],
  ['SortedAction', 'SortedAction(1) [ [ 1, [Function: a] ] ]', '{}'],
])('a log and the JSON of a %s show its contents alone', (name, log, json) => {
  const collection = MAKERS[name](['a']);
  expect([inspect(collection), JSON.stringify(collection)]).toEqual([log, json]);
});

test('a collection that holds itself can be logged', () => {
  const map = new HashMap();
  expect(inspect(map.set('self', map), { depth: null })).toBe(
    "HashMap(1) [ [ 'self', [Circular] ] ]",
  );
});
