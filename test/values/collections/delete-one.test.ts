import fc from 'fast-check';
import { SortedAction, SortedMultiMap, SortedSet } from 'react-ordered-slots/core';
import { describe, expect, test, vi } from 'vitest';

describe.each([
  [
    'SortedMultiMap',
    (scores, options) =>
      new SortedMultiMap(
        scores.map((score) => [score, 'same']),
        options,
      ),
  ],
  ['SortedSet', (scores, options) => new SortedSet(scores.entries(), options)],
])('%s.deleteAt', (_, create) => {
  test('removes and returns just the entry that `at` gives', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(3)),
        fc.array(fc.integer({ min: -12, max: 12 })),
        (scores, ranks) => {
          const collection = create(scores);
          const model = [...collection];
          for (const rank of ranks) {
            const expected = model.at(rank);
            if (expected) model.splice(rank, 1);
            expect([collection.deleteAt(rank), [...collection]]).toEqual([expected, model]);
          }
        },
      ),
    );
  });

  test('makes O(log n) comparisons', () => {
    const compare = vi.fn((a, b) => a - b);
    const collection = create([...Array(10_000).keys()], { compare });
    compare.mockClear();
    collection.deleteAt(5000);
    expect(compare.mock.calls.length).toBeLessThan(40);
  });

  test.each([undefined, NaN, 0.5, '0'])('refuses the rank %s, and removes nothing', (rank) => {
    const collection = create([1]);
    expect(() => collection.deleteAt(rank)).toThrow(/deleteAt got the rank .* Pass a whole number/);
    expect(collection.size).toBe(1);
  });
});

test('a member that deleteAt removed is gone from its SortedSet', () => {
  const set = new SortedSet([['a', 1]]);
  set.deleteAt(0);
  expect(set.has('a')).toBe(false);
});

test('SortedAction.delete with an order removes only an entry of that order', () => {
  const handler = () => {};
  const action = new SortedAction([0, 1, 1, 2].map((order) => [order, handler]));
  expect([action.delete(handler, 1), action.delete(handler, 5)]).toEqual([true, false]);
  expect(() => action.delete(handler, NaN)).toThrow('Pass a number other than NaN');
  expect([...action].map(([order]) => order)).toEqual([0, 1, 2]);
});

test.each([
  ['an array', (items) => items],
  ['a Set', (items) => new Set(items)],
])("delete works as the callback of %s's forEach", (_, collect) => {
  const handlers = [() => {}, () => {}];
  const action = new SortedAction(handlers.map((handler) => [10, handler]));
  const map = new SortedMultiMap([
    ['a', 'x'],
    ['b', 'y'],
  ]);
  const set = new SortedSet([
    ['a', 1],
    ['b', 2],
  ]);
  collect(handlers).forEach(action.delete, action);
  collect(['a', 'b']).forEach(map.delete, map);
  collect(['a', 'b']).forEach(set.delete, set);
  expect([action.size, map.size, set.size]).toEqual([0, 0, 0]);
});
