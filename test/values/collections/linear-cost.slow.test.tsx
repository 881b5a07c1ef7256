import { renderHook } from '@testing-library/react';
import {
  dedupe,
  equalBy,
  HashMap,
  HashSet,
  structural,
  structuralWith,
  useDedupe,
} from 'react-ordered-slots';
import { measureHash } from 'react-ordered-slots/testing';
import { describe, expect, test } from 'vitest';

let reads = 0;
const range = (length) => [...Array(length).keys()];

/** An object whose `id` counts its reads. */
const counted = (id, fields) => ({
  get id() {
    reads++;
    return id;
  },
  ...fields,
});

const SHAPES = {
  'nodes whose parent lists them'(count) {
    const parent = { children: [] };
    parent.children = range(count).map((id) => counted(id, { parent }));
    return parent.children;
  },
  'rows that share a look-up table'(count) {
    const table = Object.fromEntries(range(count).map((id) => [`k${id}`, counted(id)]));
    return range(count).map((id) => counted(id, { table }));
  },
  'wrappers around the nodes of a doubly linked list'(count) {
    const nodes = range(count).map((id) => counted(id));
    nodes.forEach((node, index) =>
      Object.assign(node, { next: nodes[index + 1], previous: nodes[index - 1] }),
    );
    return nodes.map((node) => ({ node }));
  },
};

function readsOf(run, rows) {
  reads = 0;
  expect(run(rows)).toBe(rows.length);
  return reads;
}

describe.each(Object.entries(SHAPES))('%s', (_, create) => {
  test.each([
    ['dedupe', (rows) => dedupe(rows).length],
    ['dedupe with equalBy', (rows) => dedupe(rows, { comparer: equalBy((row) => [row]) }).length],
    ['dedupe with structuralWith', (rows) => dedupe(rows, { comparer: structuralWith() }).length],
    ['dedupe beside a copy', (rows) => dedupe([...rows, ...create(rows.length)]).length],
    ['new HashSet', (rows) => new HashSet(rows).size],
    [
      'useDedupe, given a copy',
      (rows) => {
        const { result, rerender } = renderHook(useDedupe, { initialProps: rows });
        rerender(create(rows.length));
        return result.current[0] === rows[0] && result.current.length;
      },
    ],
  ])('%s: 8 times the rows cost about 8 times the reads', (_, run) => {
    expect(readsOf(run, create(2000)) / readsOf(run, create(250))).toBeLessThan(16);
  });

  test('and so it goes on to 100,000', () => {
    const run = (rows) => dedupe(rows).length;
    expect(readsOf(run, create(100_000)) / readsOf(run, create(12_500))).toBeLessThan(9);
  });

  test('a hash is the same in a pass as it is alone', () => {
    const rows = create(60);
    const set = new HashSet(rows);
    expect(create(60).filter((row) => !set.has(row))).toEqual([]);
  });
});

test('nothing is remembered from one call to the next', () => {
  const table = range(100);
  const rows = [{ table }, { table: range(100) }];
  expect(dedupe(rows)).toHaveLength(1);
  table[0] = -1;
  expect(dedupe(rows)).toHaveLength(2);
});

test.each([
  ['HashSet', (count) => new HashSet(range(count))],
  ['HashMap', (count) => new HashMap(range(count).entries())],
])('taking the first of a %s until it is empty reads each place a few times', (_, create) => {
  const queue = create(4000);
  // No public call shows the scan, so this watches the table that subclasses are given.
  const { table } = queue;
  const watch = (keys) => new Proxy(keys, { get: (target, name) => (reads++, target[name]) });
  let keys = watch(table.keys);
  Object.defineProperty(table, 'keys', { get: () => keys, set: (next) => (keys = watch(next)) });
  reads = 0;
  while (queue.size) queue.delete(queue.keys().next().value);
  expect(reads).toBeLessThan(4000 * 30);
});

test('objects that differ only under a symbol key hash apart', () => {
  const key = Symbol('key');
  const values = range(1000).map((n) => ({ same: 1, [key]: n }));
  expect(measureHash(structural.hash, values).collisions).toBeLessThan(3);
});
