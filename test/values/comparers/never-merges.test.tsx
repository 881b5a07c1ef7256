import { renderHook } from '@testing-library/react';
import {
  compareBy,
  dedupe,
  equalBy,
  HashSet,
  ignoreCase,
  nullsLast,
  structural,
  useDedupe,
} from 'react-ordered-slots';
import { verifyEquality } from 'react-ordered-slots/testing';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { expectEqual, expectUnequal } from '../../support/structural.js';

describe.each([structural, ignoreCase])('rows whose key is missing (%#)', (keys) => {
  const comparer = equalBy((row) => row.id, keys);
  const fetchRows = () => [{ id: 'a' }, { n: 1 }, { n: 2, id: null }, { n: 1 }, { id: 'a' }];

  test('equal only themselves', () => {
    const rows = fetchRows();
    expect(dedupe([...rows, rows[1]], { comparer })).toEqual(rows.slice(0, 4));
    expect(dedupe(rows, { comparer, merge: (_, later) => later })).toHaveLength(4);
    expect(new HashSet(rows, { comparer }).size).toBe(4);
    verifyEquality(comparer, rows);
  });

  test('keep the same array through an equal refetch', () => {
    const { result, rerender } = renderHook(() => useDedupe(fetchRows(), { comparer }));
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
  });
});

test('compareBy on a missing key gives the fix, which works', () => {
  const rows = [{}, { id: 1 }];
  expect(() => dedupe(rows, { compare: compareBy((row) => row.id) })).toThrow(
    'compareBy(key, nullsLast())',
  );
  expect(dedupe(rows, { compare: compareBy((row) => row.id, nullsLast()) })).toEqual([
    { id: 1 },
    {},
  ]);
});

test.each([
  ['Uint8Array', Uint8Array, [2]],
  ['PlainDate', Temporal.PlainDate, [2020, 1, 1]],
  ['Map', Map, []],
  ['Date', Date, [0]],
  ['Array', Array, []],
  ['Object', Object, []],
])('a subclass equals only itself, even if it is named %s', (name, Base, args) => {
  const { [name]: Subclass } = { [name]: class extends Base {} };
  expectUnequal(new Subclass(...args), new Subclass(...args));
  expectEqual(new Base(...args), new Base(...args));
});

test("Node's Buffers are still equal by content", () => {
  expectEqual(Buffer.from('a'), Buffer.from('a'));
  expectUnequal(Buffer.from('a'), Buffer.from('b'));
});

test.each([[() => [1]], [() => new Map()], [() => new Date(0)]])(
  'useDedupe sees a change to an extra field (%#)',
  (make) => {
    const { result, rerender } = renderHook(
      (total) => useDedupe([{ page: Object.assign(make(), { total }) }]),
      { initialProps: 1 },
    );
    const first = result.current;
    rerender(1);
    expect(result.current).toBe(first);
    rerender(2);
    expect(result.current[0].page.total).toBe(2);
  },
);

describe('merge', () => {
  const comparer = equalBy((row) => row.id);
  const rows = [...'abacab'].map((id, index) => ({ id, seen: `${index}` }));
  const merge = (earlier, later) => ({ seen: earlier.seen + later.seen });

  test.each([
    ['first', ['024', '15', '3']],
    ['last', ['3', '024', '15']],
  ])('folds equal items in turn, at the place of the %s', (keep, expected) => {
    expect(dedupe(rows, { comparer, merge, keep }).map(({ seen }) => seen)).toEqual(expected);
  });

  test('comes before the sort, and useDedupe keeps an equal result', () => {
    const compare = compareBy((row) => row.seen.length);
    const { result, rerender } = renderHook(() =>
      useDedupe([...rows], { comparer, merge, compare }),
    );
    const first = result.current;
    rerender();
    expect([result.current === first, first.map(({ seen }) => seen)]).toEqual([
      true,
      ['3', '15', '024'],
    ]);
  });

  test('has to be a function', () => {
    expect(() => dedupe(rows, { merge: 'last' })).toThrow('Pass (earlier, later) => item.');
  });
});
