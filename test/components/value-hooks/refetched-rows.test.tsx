import { act, render, renderHook } from '@testing-library/react';
import fc from 'fast-check';
import { createRef, memo, startTransition, Suspense, useState } from 'react';
import { dedupe, equalBy, identity, ignoreCase, useDedupe } from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { createGate } from '../../support/gate.js';
import { liveBytes } from '../../support/heap.js';

const byId = equalBy((row) => row.id);
const REUSE = { comparer: byId, reuseItems: true };
const fetchRows = (length) => Array.from({ length }, (_, id) => ({ id, tags: [`tag ${id}`] }));
const show = (first, options) =>
  renderHook((rows) => useDedupe(rows, options), { initialProps: first });

/** Rows that count how often a field of theirs is read. */
function countingReads(rows, counter) {
  return rows.map(
    (row) => new Proxy(row, { get: (target, name) => (counter.reads++, target[name]) }),
  );
}

describe('reuseItems', () => {
  test.each([
    ['nothing more', (rows) => rows, [7]],
    ['a prepend', (rows) => [{ id: -1 }, ...rows], [-1, 7]],
    ['a removal', (rows) => rows.slice(1), [7]],
    ['a sort', (rows) => rows.reverse(), [7]],
  ])('after one changed row and %s, only new and changed rows render', (_, change, expected) => {
    const rendered = new Set();
    const Row = memo(({ row }) => void rendered.add(row.id));
    const List = ({ rows }) => useDedupe(rows, REUSE).map((row) => <Row key={row.id} row={row} />);
    const view = render(<List rows={fetchRows(100)} />);
    rendered.clear();
    view.rerender(<List rows={change(fetchRows(100).with(7, { id: 7, tags: [] }))} />);
    expect([...rendered]).toEqual(expected);
  });

  test('is off by default', () => {
    const { result, rerender } = show(fetchRows(2), { comparer: byId });
    const next = fetchRows(3);
    rerender(next);
    expect(result.current[0]).toBe(next[0]);
  });

  test('any series of lists gives the right content, and reuses just what has not changed', () => {
    const anyRows = fc.array(fc.record({ id: fc.nat(5), value: fc.nat(1) }));
    fc.assert(
      fc.property(fc.array(anyRows), (lists) => {
        const { result, rerender, unmount } = show([], REUSE);
        for (const rows of structuredClone(lists)) {
          const earlier = result.current;
          rerender(rows);
          expect(result.current).toEqual(dedupe(rows, { comparer: byId }));
          for (const row of result.current) {
            const twin = earlier.find(({ id, value }) => id === row.id && value === row.value);
            expect(twin ? row === twin : rows.includes(row)).toBe(true);
          }
        }
        unmount();
      }),
    );
  });

  test('is linear', () => {
    function readsAt(size) {
      const counter = { reads: 0 };
      const { rerender } = show(countingReads(fetchRows(size), counter), REUSE);
      rerender(countingReads(fetchRows(size).reverse(), counter));
      return counter.reads;
    }
    expect(readsAt(2000) / readsAt(200)).toBeLessThan(11);
  });

  test('lets go of the rows of earlier results', async () => {
    const { rerender } = show([], REUSE);
    const references = Array.from({ length: 50 }, (_, version) => {
      const row = { id: 0, version };
      rerender([row]);
      return new WeakRef(row);
    });
    await new Promise((resolve) => setTimeout(resolve));
    liveBytes();
    // React holds the props of the last two renders, and the engine's compiler may hold a few more.
    expect(references.filter((each) => each.deref()).length).toBeLessThan(10);
  });

  test('a render that React discards changes nothing', async () => {
    const { Gate } = createGate();
    let shown, setRows;
    function List() {
      const [rows, set] = useState(() => fetchRows(1));
      setRows = set;
      shown = useDedupe(rows, REUSE);
      return rows[0].isSlow && <Gate />;
    }
    render(<Suspense children={<List />} />);
    const [committed] = shown;
    await act(async () => startTransition(() => setRows([{ id: 0, isSlow: true }])));
    await act(async () => setRows(fetchRows(2)));
    expect(shown[0]).toBe(committed);
  });

  test('the comparer may change to one that refuses the earlier items', () => {
    const { result, rerender } = renderHook(
      ([items, comparer]) => useDedupe(items, { comparer, reuseItems: true }),
      { initialProps: [[1, 2], identity] },
    );
    rerender([['a', 'A'], ignoreCase]);
    expect(result.current).toEqual(['a']);
  });
});

describe.each([false, true])('reuseItems: %s', (reuseItems) => {
  test('after an equal refetch, a render with the same input reads no row', () => {
    const counter = { reads: 0 };
    const [first, second] = [1, 2].map(() => countingReads(fetchRows(10), counter));
    const { result, rerender } = show(first, { comparer: byId, reuseItems });
    const earlier = result.current;
    rerender(second);
    counter.reads = 0;
    rerender(second);
    expect([counter.reads, result.current === earlier]).toEqual([0, true]);
  });

  test.each([
    ['a Set', (names) => new Set(names)],
    ['a Map', (names) => new Map(names.map((name) => [name, 1]))],
    ['keys', (names) => Object.fromEntries(names.map((name) => [name, 1]))],
    [
      'a Set in a cycle',
      (names) => {
        const node = { names: new Set(names) };
        return Object.assign(node, { self: node });
      },
    ],
  ])('a new order of %s shows, though it makes no row distinct', (_, create) => {
    const rowOf = (names) => ({ value: create([...names]) });
    const { result, rerender } = show([rowOf('ab')], { reuseItems });
    const earlier = result.current;
    rerender([rowOf('ab')]);
    expect(result.current).toBe(earlier);
    const resorted = rowOf('ba');
    rerender([resorted, rowOf('ab')]);
    expect(result.current).toHaveLength(1);
    expect(result.current[0]).toBe(resorted);
  });

  test('it returns no earlier item that the comparer calls different', () => {
    const { result, rerender } = show([createRef()], { comparer: identity, reuseItems });
    const next = createRef();
    rerender([next]);
    expect(result.current[0]).toBe(next);
  });
});
