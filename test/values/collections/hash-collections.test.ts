// @vitest-environment node
import fc from 'fast-check';
import {
  compareBy,
  dedupe,
  equalBy,
  HashMap,
  HashSet,
  ignoreCase,
  nullsFirst,
  structural,
} from 'react-ordered-slots/core';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../../support/console.js';

const colliding = { equals: (a, b) => a.n === b.n, hash: (key) => key.n % 7 };

test('both match a naive array, also when changed during iteration', () => {
  const kind = fc.constantFrom(
    'add',
    'add',
    'addMany',
    'delete',
    'delete',
    'deleteMany',
    'next',
    'next',
    'rehash',
    'clear',
    'clone',
  );
  const anySteps = fc.array(fc.tuple(kind, fc.nat(60), fc.option(fc.nat(), { nil: undefined })), {
    maxLength: 80,
    size: 'max',
  });
  fc.assert(
    fc.property(anySteps, (steps) => {
      let set = new HashSet(null, { comparer: colliding });
      let map = new HashMap(null, { comparer: colliding });
      // Rows are never taken out, so the model's cursor is a plain index.
      const rows = [];
      const live = () => rows.filter((row) => !row.isGone);
      const find = (n) => live().find((row) => row.key.n === n);
      let cursor = 0;
      let iterators = [set.values(), map.entries()];

      for (const [action, first, value] of steps) {
        for (let n = first; n < first + (action.endsWith('Many') ? 40 : 1); n++) {
          const key = { n };
          const row = find(n);
          if (action.startsWith('add')) {
            expect(set.getOrAdd(key)).toBe(row?.key ?? key);
            map.set(key, value);
            if (row) row.value = value;
            else rows.push({ key, value });
          } else if (action.startsWith('delete')) {
            expect([set.delete(key), map.delete(key)]).toEqual([!!row, !!row]);
            if (row) row.isGone = true;
          }
        }
        if (action === 'rehash') expect([set.rehash(), map.rehash()]).toEqual([[], []]);
        if (action === 'clone') {
          const originals = [set, map];
          [set, map] = originals.map((each) => each.clone());
          for (const each of originals) each.clear();
          [cursor, iterators] = [0, [set.values(), map.entries()]];
        }
        if (action === 'clear') {
          set.clear();
          map.clear();
          for (const row of rows) row.isGone = true;
        }
        if (action === 'next') {
          while (rows[cursor]?.isGone) cursor++;
          const row = rows[cursor++];
          expect(iterators.map((each) => each.next().value)).toEqual([
            row?.key,
            row && [row.key, row.value],
          ]);
          if (!row) [cursor, iterators] = [0, [set.values(), map.entries()]];
        }
        const [key, row] = [{ n: first }, find(first)];
        expect([set.size, set.has(key), set.get(key), map.size, map.get(key)]).toEqual([
          live().length,
          !!row,
          row?.key,
          live().length,
          row?.value,
        ]);
      }
      expect([...map]).toEqual(live().map((row) => [row.key, row.value]));
      expect([...set]).toEqual([...map.keys()]);
    }),
  );
});

test('they read like Set and Map, and compare structurally by default', () => {
  const visits = (collection) => {
    const calls = [];
    collection.forEach((value, key, self) => calls.push([value, key, self === collection]));
    return [calls, [...collection.keys()], [...collection.values()], [...collection.entries()]];
  };
  const pairs = [
    [undefined, 1],
    [NaN, undefined],
    [undefined, 3],
  ];
  expect(visits(new HashMap(pairs))).toEqual(visits(new Map(pairs)));
  expect(visits(new HashSet(pairs.flat()))).toEqual(visits(new Set(pairs.flat())));
  expect(new HashSet([{ a: [1] }]).add({ a: [1] }).size).toBe(1);
});

test("set operations use this set's comparer, and keep its instances", () => {
  const set = new HashSet(['a', 'b'], { comparer: ignoreCase });
  const other = new Set(['B', 'c', 'C']);
  expect([...set.union(other)]).toEqual(['a', 'b', 'c']);
  expect([...set.intersection(other)]).toEqual(['b']);
  expect([...set.difference(other)]).toEqual(['a']);
  expect([...set.symmetricDifference(other)]).toEqual(['a', 'c']);
  expect(set.union([]).has('A')).toBe(true);
  expect([set.isSubsetOf(other), set.isSubsetOf(['B', 'A', 'x'])]).toEqual([false, true]);
  expect([set.isSupersetOf(other), set.isSupersetOf(['A'])]).toEqual([false, true]);
  expect([set.isDisjointFrom(other), set.isDisjointFrom(['x'])]).toEqual([false, true]);
  expect([...set]).toEqual(['a', 'b']);
});

test('each operation hashes once, however much the table grows', () => {
  const hash = vi.fn(structural.hash);
  const options = { comparer: { equals: structural.equals, hash } };
  const [set, map] = [new HashSet(null, options), new HashMap(null, options)];
  for (let n = 0; n < 100; n++) {
    set.getOrAdd([n]);
    map.getOrInsertComputed([n], () => n);
  }
  expect(map.getOrInsert([7], -1)).toBe(7);
  expect(hash).toHaveBeenCalledTimes(201);
});

test.each([
  ['low bits', (n) => n << 16],
  ['fractions', (n) => n / 4096],
  ['bits above 32', (n) => n * 2 ** 32],
])('a hash that a table could misread (%s) costs nothing', (_, hash) => {
  const equals = vi.fn(Object.is);
  expect(new HashSet(Array(2000).keys(), { comparer: { equals, hash } }).size).toBe(2000);
  expect(equals.mock.calls.length).toBeLessThan(3);
});

test('getOrInsertComputed survives a callback that throws or changes the map', () => {
  const map = new HashMap();
  expect(() => map.getOrInsertComputed('a', () => JSON.parse('{'))).toThrow(SyntaxError);
  expect(map.size).toBe(0);
  map.getOrInsertComputed('a', (key) => map.set(key, 'inner').set('b', 1) && 'outer');
  expect([...map]).toEqual([
    ['a', 'outer'],
    ['b', 1],
  ]);
});

test('rehash finds mutated members again, and returns the duplicates', () => {
  const members = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const set = new HashSet(members);
  const map = new HashMap(members.map((member, index) => [member, index]));
  members[0].n = members[2].n = 9;
  expect(set.has({ n: 9 })).toBe(false);
  expect(set.rehash()[0]).toBe(members[2]);
  expect(map.rehash()).toEqual([[{ n: 9 }, 2]]);
  expect(set.get({ n: 9 })).toBe(members[0]);
  expect([set.size, map.size, ...map.values()]).toEqual([2, 2, 0, 1]);
});

test('a comparer that throws or gives no number leaves the set as it was', () => {
  const members = [{ name: 'a' }, { name: 'b' }];
  const set = new HashSet(members, { comparer: equalBy((each) => each.name, ignoreCase) });
  expect(() => set.add({ name: 1 })).toThrow(/strings only/);
  members[0].name = 'c';
  members[1].name = 7;
  expect(() => set.rehash()).toThrow(/strings only/);
  members[0].name = 'a';
  expect([set.size, set.has({ name: 'A' })]).toEqual([2, true]);
  expect(() => new HashSet([1], { comparer: { equals: Object.is, hash: String } })).toThrow(
    /Return a number/,
  );
  expect(() => new HashMap(null, { comparer: Object.is })).toThrow(/`equals` and `hash`/);
});

test('a hash that turns look-ups linear warns once, in development only', () => {
  const warnings = allowConsole(/turning linear/);
  const fill = () =>
    new HashSet(Array(300).keys(), { comparer: { equals: Object.is, hash: () => 1 } });
  expect(fill().size).toBe(300);
  vi.stubEnv('NODE_ENV', 'production');
  fill();
  vi.unstubAllEnvs();
  expect(warnings()).toHaveLength(1);
});

test('a member that was deleted is never compared again, however often it comes and goes', () => {
  const equals = vi.fn((a, b) => a[0] === b[0]);
  const members = Array.from({ length: 5000 }, (_, n) => [n]);
  const set = new HashSet(members, { comparer: { equals, hash: ([n]) => n } });
  for (let round = 0; round < 5000; round++) set.add([-1]).delete([-1]);
  expect([set.size, equals.mock.calls.length]).toEqual([5000, 5000]);
});

test('dedupe keeps the first or the last where it stood, and sorts stably', () => {
  const items = ['b', 'A', 'c', 'a', 'B'];
  const comparer = ignoreCase;
  expect(dedupe(items, { comparer })).toEqual(['b', 'A', 'c']);
  expect(dedupe(items, { comparer, keep: 'last' })).toEqual(['c', 'a', 'B']);
  expect(dedupe(items, { compare: compareBy((text) => text.toLowerCase()) })).toEqual([
    'A',
    'a',
    'b',
    'B',
    'c',
  ]);
  expect(dedupe(new Set([[1], [1]]))).toEqual([[1]]);
  expect(dedupe([1, undefined], { compare: nullsFirst() })).toEqual([undefined, 1]);
  expect(items).toEqual(['b', 'A', 'c', 'a', 'B']);
});

test('dedupe refuses bad input', () => {
  expect(() => dedupe(undefined)).toThrow(/not iterable/);
  expect(() => dedupe([], { keep: 'both' })).toThrow(/'first' or 'last'/);
  expect(() => dedupe([1, 2], { compare: (a, b) => a > b })).toThrow(
    /`compare` returned (true|false)/,
  );
});

test('set operations take a set-like, and an iterable stays an iterable', () => {
  const set = new HashSet(['a', 'b'], { comparer: ignoreCase });
  const members = new Set(['B', 'c']);
  const setLike = {
    size: 2,
    has: (value) => members.has(value),
    keys() {
      const iterator = members.keys();
      return { next: () => iterator.next() };
    },
  };
  const methods = [
    'union',
    'intersection',
    'difference',
    'symmetricDifference',
    'isSubsetOf',
    'isSupersetOf',
    'isDisjointFrom',
  ];
  for (const method of methods) expect(set[method](setLike)).toEqual(set[method](members));
  expect([...new HashSet().union(new Map([['k', 1]]))]).toEqual([['k', 1]]);
  expect(() => set.union(5)).toThrow(/neither iterable nor/);
});

test('an endless set-like is asked, and never listed', () => {
  const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: () => JSON.parse('{') };
  const set = new HashSet([1, 2]);
  expect([[...set.intersection(evens)], [...set.difference(evens)]]).toEqual([[2], [1]]);
  expect([set.isSubsetOf(evens), set.isSupersetOf(evens), set.isDisjointFrom(evens)]).toEqual([
    false,
    false,
    false,
  ]);
});
