import { renderHook } from '@testing-library/react';
import {
  createSlotRegistry,
  dedupe,
  HashMap,
  HashSet,
  ignoreCase,
  naturalOrder,
  SortedAction,
  SortedMultiMap,
  SortedSet,
  useDedupe,
} from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { allowCaught, allowConsole } from '../../support/console.js';

const scores = () =>
  new SortedSet([
    ['a', 1],
    ['b', 7],
  ]);

test.each([
  ['new HashSet(values, { comparer })', () => new HashSet(['a'], ignoreCase)],
  ['new HashMap(entries, { comparer })', () => new HashMap(null, ignoreCase)],
  ['new SortedSet(entries, { comparer })', () => new SortedSet(null, ignoreCase)],
  ['new SortedSet(entries, { compare })', () => new SortedSet(null, naturalOrder)],
  ['new SortedMultiMap(entries, { compare })', () => new SortedMultiMap(null, naturalOrder)],
  ['dedupe(items, { comparer: equalBy(key) })', () => dedupe([], (row) => row.id)],
  ['dedupe(items, { comparer: equalBy(key) })', () => dedupe([], 'id')],
  ['useDedupe(items, { comparer })', () => renderHook(() => useDedupe([], ignoreCase))],
  ['createSlotRegistry({ comparer })', () => createSlotRegistry(ignoreCase)],
  ['new SortedSet([[member, score], …])', () => new SortedSet(['alice', 'bob'])],
  ['new HashMap([[key, value], …])', () => new HashMap(['ab'])],
  ['new SortedMultiMap([[key, value], …])', () => new SortedMultiMap([{ key: 1 }])],
  ['addAll([[key, value], …])', () => new SortedMultiMap().addAll(['ab'])],
  ['new SortedAction([[order, handler], …])', () => new SortedAction([() => {}])],
  ['range({ gte: from, lt: to })', () => scores().range({ min: 5 })],
  ['range({ gte: from, lt: to })', () => scores().range([5, 10])],
  ['count({ gte: from, lt: to })', () => scores().count(5, 10)],
  ['deleteRange({ gte: from, lt: to })', () => scores().deleteRange(new Date())],
])('a wrong call is refused, and shown %s', (rightCall, call) => {
  allowCaught(/Pass an options object/);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(`Call ${rightCall}.`);
});

test('`dedupe` can be mapped over lists, and `count` takes the options of `range`', () => {
  expect([[1, 1], [2]].map(dedupe)).toEqual([[1], [2]]);
  expect(scores().count({ gte: 0, limit: 1 })).toBe(2);
});

test('deleteRange warns when undefined bounds empty the collection', () => {
  const warnings = allowConsole(/deleteRange got only bounds that are undefined/);
  expect([
    scores().deleteRange({}),
    scores().deleteRange({ gt: 1, lt: undefined }),
    warnings(),
  ]).toEqual([2, 1, []]);
  expect(scores().deleteRange({ lt: undefined })).toBe(2);
  expect(warnings()).toHaveLength(1);
});
