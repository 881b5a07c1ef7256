// @vitest-environment node
import fc from 'fast-check';
import {
  compareBy,
  ignoreCase,
  naturalOrder,
  reversed,
  SortedMultiMap,
  SortedSet,
} from 'react-ordered-slots/core';
import { describe, expect, test, vi } from 'vitest';

const anyKey = fc.oneof(
  { weight: 9, arbitrary: fc.nat(12) },
  { weight: 1, arbitrary: fc.constantFrom(Infinity, -Infinity) },
);
const anyBounds = fc.record(
  { gt: anyKey, gte: anyKey, lt: anyKey, lte: anyKey },
  { requiredKeys: [] },
);
const anyStep = fc.record({
  kind: fc.constantFrom(
    'put',
    'put',
    'put',
    'put',
    'remove',
    'removeKey',
    'popMin',
    'popMax',
    'deleteRange',
    'clone',
    'next',
    'next',
  ),
  key: anyKey,
  value: fc.nat(40),
  index: fc.integer({ min: -50, max: 50 }),
  bounds: anyBounds,
  page: fc.record(
    { reverse: fc.boolean(), offset: fc.nat(5), limit: fc.nat(5) },
    { requiredKeys: [] },
  ),
});

const isWithin = (key, { gt, gte, lt, lte }) => !(key <= gt || key < gte || key >= lt || key > lte);

/** How each collection does a step, and what that means for the model's rows. */
const SUBJECTS = {
  SortedMultiMap: {
    create: (options) => new SortedMultiMap(null, options),
    pairOf: (row) => [row.key, row.value],
    put: (map, rows, key, value) => rows.push({ key, value, handle: map.add(key, value) }),
    rankOf: (map, row) => map.rankOf(row.handle),
    remove(map, rows, { value }) {
      const row = rows[value % rows.length];
      if (row)
        expect(value % 2 ? map.remove(row.handle) : map.delete(row.key, row.value)).toBe(true);
      return row
        ? [value % 2 ? row : rows.find((each) => each.key === row.key && each.value === row.value)]
        : [];
    },
    removeKey(map, rows, { key, value }) {
      const found = rows.filter((row) => row.key === key);
      expect([map.has(key), map.get(key)]).toEqual([
        found.length > 0,
        found.map((row) => row.value),
      ]);
      expect(map.delete(key, -value - 1)).toBe(false);
      expect(map.delete(key)).toBe(found.length > 0);
      return found;
    },
  },
  SortedSet: {
    create: (options) => new SortedSet(null, options),
    pairOf: (row) => [row.value, row.key],
    put(set, rows, key, value) {
      const index = rows.findIndex((row) => row.value === value);
      set[value % 2 ? 'set' : 'replace'](value, key);
      if (rows[index]?.key === key) return;
      if (index >= 0) rows.splice(index, 1);
      rows.push({ key, value });
    },
    rankOf: (set, row) => set.rankOf(row.value),
    remove(set, rows, { value }) {
      const found = rows.filter((row) => row.value === value);
      expect([set.has(value), set.scoreOf(value), set.delete(value)]).toEqual([
        !!found[0],
        found[0]?.key,
        !!found[0],
      ]);
      return found;
    },
    removeKey(set, rows, { value }) {
      expect([set.rehash(), set.get(value)]).toEqual([
        [],
        rows.find((row) => row.value === value)?.value,
      ]);
      return [];
    },
  },
};

describe.each(Object.entries(SUBJECTS))('%s', (_, subject) => {
  test.each([
    ['a few entries', fc.nat(30), 150],
    ['a tree of three levels', fc.integer({ min: 4200, max: 5000 }), 4],
  ])(
    'matches a naive array with %s, also when changed during iteration',
    (__, anySize, numRuns) => {
      const property = fc.property(
        anySize,
        fc.boolean(),
        fc.array(anyStep, { maxLength: 50, size: 'max' }),
        (size, hasTiebreak, steps) => {
          const collection = subject.create({ tiebreak: hasTiebreak ? naturalOrder : undefined });
          const sort = (list = rows) =>
            list.sort(
              (a, b) => naturalOrder(a.key, b.key) || (hasTiebreak ? a.value - b.value : 0),
            );
          let rows = [];
          for (let n = 0; n < size; n++)
            subject.put(collection, rows, (n * 7) % 13, (n * 7919) % size);
          let unvisited = [];
          let iterator;

          for (const step of steps) {
            const { kind, key, value, index, bounds, page } = step;
            let gone = [];
            sort();
            if (kind === 'put') subject.put(collection, rows, key, value);
            else if (kind === 'clone') {
              const copy = collection.clone();
              expect(String([...copy])).toBe(String(rows.map(subject.pairOf)));
              const copiedRows = [...rows];
              subject.put(copy, copiedRows, key, value);
              expect(String(copy.toJSON())).toBe(String(sort(copiedRows).map(subject.pairOf)));
              copy.clear();
            } else if (kind === 'popMin' || kind === 'popMax') {
              gone = kind === 'popMin' ? rows.slice(0, 1) : rows.slice(-1);
              expect(collection[kind]()).toEqual(gone.map(subject.pairOf)[0]);
            } else if (kind === 'deleteRange') {
              const narrow = { ...bounds, gte: key, lte: key + 1 };
              gone = rows.filter((row) => isWithin(row.key, narrow));
              expect(collection.deleteRange(narrow)).toBe(gone.length);
            } else if (kind === 'next') {
              if (!iterator) [iterator, unvisited] = [collection[Symbol.iterator](), [...rows]];
              unvisited = unvisited.filter((row) => rows.includes(row));
              const row = unvisited.shift();
              expect(iterator.next().value).toEqual(row && subject.pairOf(row));
              if (!row) iterator = undefined;
            } else gone = subject[kind](collection, rows, step);
            for (const row of gone) expect(subject.rankOf(collection, row)).toBeUndefined();
            rows = rows.filter((row) => !gone.includes(row));

            const pairs = sort().map(subject.pairOf);
            const within = pairs.filter((___, rank) => isWithin(rows[rank].key, bounds));
            const paged = (page.reverse ? [...within].reverse() : within)
              .slice(page.offset)
              .slice(0, page.limit);
            const rank = (value * 61) % rows.length;
            expect(String([...collection])).toBe(String(pairs));
            expect(String(collection.slice(index, value - 20))).toBe(
              String(pairs.slice(index, value - 20)),
            );
            expect(String(collection.range({ ...bounds, ...page }))).toBe(String(paged));
            expect([collection.size, collection.at(index), collection.count(bounds)]).toEqual([
              pairs.length,
              pairs.at(index),
              within.length,
            ]);
            if (rows.length) expect(subject.rankOf(collection, rows[rank])).toBe(rank);
          }
        },
      );
      fc.assert(property, { numRuns });
    },
  );

  const put = (collection, key, value) => subject.put(collection, [], key, value);

  test.each([
    ['a NaN key', {}, NaN, /is NaN/],
    ['a key of another type', {}, 'text', /cannot compare/],
    [
      'a comparator that returns NaN',
      { compare: (a, b) => a - b },
      Infinity,
      /`compare` returned NaN/,
    ],
    [
      'a comparator that does not return 0',
      { compare: (a, b) => (a > 1 ? 1 : a - b) },
      2,
      /`compare` must return 0/,
    ],
    [
      'a tiebreak that does not return 0',
      { tiebreak: (a) => (a === 'new' ? 1 : 0) },
      2,
      /`tiebreak` must return 0/,
    ],
  ])('%s is refused before anything changes', (__, options, key, message) => {
    const collection = subject.create(options);
    put(collection, 1, 'old');
    expect(() => put(collection, key, 'new')).toThrow(message);
    expect([...collection]).toEqual([subject.pairOf({ key: 1, value: 'old' })]);
  });

  test('a comparator that throws at any one of its calls leaves everything as it was', () => {
    let callsLeft = Infinity;
    const collection = subject.create({
      compare(a, b) {
        if (callsLeft-- === 0) throw new Error('flaky');
        return a - b;
      },
    });
    const untilItWorks = (change) => {
      for (let allowed = 0; ; allowed++) {
        const { size } = collection;
        callsLeft = allowed;
        try {
          return change();
        } catch (error) {
          if (error.message !== 'flaky') throw error;
          if (collection.size !== size) throw new Error('The size changed.', { cause: error });
        }
      }
    };
    // Enough to split an inner node, which is where the tree compares while it is half changed.
    for (let n = 0; n < 4000; n++) put(collection, n, n);
    for (let n = 4000; n < 4200; n++) untilItWorks(() => put(collection, n, n));
    untilItWorks(() => collection.deleteRange({ lt: 5 }));
    expect([...collection.keys()]).toEqual([...Array(4200).keys()].slice(5));
  });

  test('bad bounds and pages are refused', () => {
    const collection = subject.create();
    put(collection, 1, 1);
    for (const bounds of [{ min: 5 }, 5])
      expect(() => collection.deleteRange(bounds)).toThrow(/gt, gte/);
    expect(collection.size).toBe(1);
    expect(() => collection.deleteRange({ gt: NaN })).toThrow(/is NaN/);
    for (const page of [{ limit: -1 }, { offset: 0.5 }, { limit: NaN }]) {
      expect(() => collection.range(page)).toThrow(/whole numbers/);
    }
  });

  test('clear empties it, and ends an iteration', () => {
    const collection = subject.create();
    for (const n of [1, 2]) put(collection, n, n);
    const visit = vi.fn(() => collection.clear());
    collection.forEach(visit);
    put(collection, 3, 1);
    expect([visit.mock.calls.length, collection.size]).toEqual([1, 1]);
  });
});

test('with 20,000 entries under one key, each operation makes a logarithmic number of comparisons', () => {
  let comparisons = 0;
  const map = new SortedMultiMap(null, { compare: (a, b) => (comparisons++, a - b) });
  const handles = map.addAll(Array.from({ length: 20_000 }, (_, n) => [1, n]));
  map.delete(1, 0);
  comparisons = 0;
  expect([map.rankOf(handles[15_000]), map.count({ gte: 1 }), map.has(1)]).toEqual([
    14_999,
    19_999,
    true,
  ]);
  expect([map.delete(1, 19_000), map.remove(handles[9]), map.rankOf(map.add(1, 'last'))]).toEqual([
    true,
    true,
    19_997,
  ]);
  expect(comparisons).toBeLessThan(200);
});

test('a multimap holds undefined, removes one of equal entries, and knows its own handles', () => {
  const map = new SortedMultiMap([
    [1, undefined],
    [1, 'a'],
    [1, undefined],
  ]);
  const foreign = new SortedMultiMap().add(1, 'a');
  expect([map.remove(foreign), map.rankOf(foreign), map.delete(1, undefined)]).toEqual([
    false,
    undefined,
    true,
  ]);
  expect(map.get(1)).toEqual(['a', undefined]);
});

test('addAll adds all or nothing', () => {
  const map = new SortedMultiMap([[1, 'a']]);
  expect(() =>
    map.addAll([
      [2, 'b'],
      [NaN, 'c'],
    ]),
  ).toThrow(/is NaN/);
  expect([...map]).toEqual([[1, 'a']]);
});

test('removing an entry whose key was mutated is an error, not a silent miss', () => {
  const map = new SortedMultiMap(null, { compare: compareBy((key) => key.n) });
  const [handle] = map.addAll([1, 2, 3, 4].map((n) => [{ n }, n]));
  handle.key.n = 9;
  expect(() => map.remove(handle)).toThrow(/mutated/);
  expect(map.size).toBe(4);
});

test('a sorted set is unique by its comparer, and keeps the first instance', () => {
  const board = new SortedSet([['Red', 1]], {
    comparer: ignoreCase,
    compare: reversed(naturalOrder),
  });
  expect([
    board.add('RED', 9),
    board.add('Blue', 2),
    board.increment('red', 4),
    board.increment('Green'),
  ]).toEqual([false, true, 5, 1]);
  expect([...board]).toEqual([
    ['Red', 5],
    ['Blue', 2],
    ['Green', 1],
  ]);
});

test('a refused move keeps the old score', () => {
  const set = new SortedSet([['a', Infinity]]);
  expect(() => set.increment('a', -Infinity)).toThrow(/is NaN/);
  expect(() => set.increment('a', '1')).toThrow(/numbers only/);
  expect(() => set.add('a', NaN)).toThrow(/is NaN/);
  expect([...set]).toEqual([['a', Infinity]]);
});

test('a member that was mutated can still be popped, as in an A* open set', () => {
  const node = { x: 0, cost: 5 };
  const open = new SortedSet([[node, 5]]);
  node.cost = 3;
  expect(open.popMin()[0]).toBe(node);
  expect([open.size, open.has({ x: 0, cost: 5 }), open.add(node, 1)]).toEqual([0, false, true]);
});

test('with `tiebreak: naturalOrder`, ties stand in byte order, as in a Redis sorted set', () => {
  const set = new SortedSet(
    [
      ['b', 1],
      ['a10', 1],
      ['B', 1],
      ['a9', 1],
      ['z', -Infinity],
    ],
    { tiebreak: naturalOrder },
  );
  expect([...set.keys()]).toEqual(['z', 'B', 'a10', 'a9', 'b']);
  expect(set.range({ gt: -Infinity, reverse: true, offset: 1, limit: 2 })).toEqual([
    ['a9', 1],
    ['a10', 1],
  ]);
});

test('replace stores this instance, and moves it only if the score or the tiebreak says so', () => {
  const options = { comparer: ignoreCase };
  const set = new SortedSet(
    [
      ['a', 1],
      ['b', 1],
    ],
    options,
  );
  expect([...set.replace('A', 1).replace('c', 0).keys(), set.get('a'), set.get('x')]).toEqual([
    'c',
    'A',
    'b',
    'A',
    undefined,
  ]);
  expect([...set.replace('a', 2).keys()]).toEqual(['c', 'b', 'a']);
  const byText = new SortedSet(
    [
      ['a', 1],
      ['b', 1],
    ],
    { ...options, tiebreak: naturalOrder },
  );
  expect([...byText.replace('B', 1).keys()]).toEqual(['B', 'a']);
  expect([byText.popMin(), byText.has('b')]).toEqual([['B', 1], false]);
});

test('rehash finds mutated members again, sorts their ties, and returns the duplicates', () => {
  const members = [{ n: 1 }, { n: 2 }, { n: 3 }];
  const set = new SortedSet(
    members.map((member) => [member, 0]),
    { tiebreak: compareBy((member) => member.n) },
  );
  members[0].n = members[2].n = 9;
  expect(set.rehash()).toEqual([{ n: 9 }]);
  expect(set.get({ n: 9 })).toBe(members[0]);
  expect([set.popMax()[0], set.has({ n: 9 }), set.size]).toEqual([{ n: 9 }, false, 1]);
});

test('a score that was mutated and is set again moves', () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.nat(199), fc.nat(300), fc.boolean()), { maxLength: 8 }),
      (changes) => {
        const scores = Array.from({ length: 200 }, (_, n) => ({ n }));
        const set = new SortedSet(scores.entries(), {
          compare: compareBy((score) => score.n),
          tiebreak: naturalOrder,
        });
        for (const [member, n, isCopied] of changes) {
          scores[member].n = n;
          if (isCopied) scores[member] = { n };
          set.set(member, scores[member]);
        }
        const expected = [...scores.keys()].sort((a, b) => scores[a].n - scores[b].n);
        expect([...set.keys()]).toEqual(expected);
        expect(expected.every((member) => set.delete(member))).toBe(true);
      },
    ),
  );
});
