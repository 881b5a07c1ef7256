import * as EffectHashSet from 'effect/HashSet';
import * as EffectMutableHashSet from 'effect/MutableHashSet';
import { Set as ImmutableSet } from 'immutable';
import { OrderedSet } from 'js-sdsl';
import { isEqual, uniqWith } from 'lodash-es';
import {
  combineHashes,
  dedupe,
  HashMap,
  HashSet,
  naturalOrder,
  reversed,
  SortedMultiMap,
  SortedSet,
} from '../../dist/esm/core.js';
import { liveBytes } from '../../test/support/heap.js';
import { printTable, printTargets } from '../report.js';
import { addAndFind, gridPoints, race, report, samePoint } from './race.js';

// Parsed from JSON, as data from a server is. Every record appears twice.
const records = (count) => () =>
  JSON.parse(
    JSON.stringify(
      Array.from({ length: count }, (_, index) => {
        const id = (index * 7919) % (count / 2);
        return { id, name: `user ${id}`, tags: [`team ${id % 50}`, `role ${id % 7}`] };
      }),
    ),
  );

const deduping = report(
  'dedupe of 100,000 objects',
  race(
    {
      dedupe,
      'Map keyed by JSON.stringify': (items) => {
        const seen = new Map();
        for (const item of items) {
          const key = JSON.stringify(item);
          if (!seen.has(key)) seen.set(key, item);
        }
        return [...seen.values()];
      },
      'Effect HashSet': (items) => [...EffectHashSet.fromIterable(items)],
      'Effect MutableHashSet': (items) => [...EffectMutableHashSet.fromIterable(items)],
    },
    records(100_000),
    31,
  ),
);
report(
  'dedupe of 5,000 objects',
  race({ dedupe, 'lodash uniqWith': (items) => uniqWith(items, isEqual) }, records(5000), 3),
);

const pointComparer = { equals: samePoint, hash: (point) => combineHashes(point.x, point.y) };
const keyOf = (point) => `${point.x},${point.y}`;

/** Immutable's way to a custom comparer. It gets the same hash as ours. */
class ValuePoint {
  constructor({ x, y }) {
    this.x = x;
    this.y = y;
  }
  equals(other) {
    return samePoint(this, other);
  }
  hashCode() {
    return combineHashes(this.x, this.y);
  }
}

const points = report(
  '1024 × 1024 points, added and looked up',
  race(
    {
      HashSet(input) {
        const set = new HashSet(null, { comparer: pointComparer });
        return addAndFind(
          input,
          (point) => set.add(point),
          (point) => set.has(point),
        );
      },
      'Set of string keys'(input) {
        const set = new Set();
        return addAndFind(
          input,
          (point) => set.add(keyOf(point)),
          (point) => set.has(keyOf(point)),
        );
      },
      'Immutable Set'(input) {
        const set = ImmutableSet().asMutable();
        return addAndFind(
          input,
          (point) => set.add(point),
          (point) => set.has(point),
        );
      },
    },
    () => [0, 1].map(() => gridPoints(1024).map((point) => new ValuePoint(point))),
    5,
  ),
);

/** A sorted set from js-sdsl's red-black tree, with its rank index on, and a Map. */
function sdslSortedSet(isReversed = false) {
  const ascending = (a, b) => a.score - b.score || a.serial - b.serial;
  const descending = (a, b) => b.score - a.score || a.serial - b.serial;
  const tree = new OrderedSet([], isReversed ? descending : ascending, true);
  const entries = new Map();
  let serial = 0;
  return {
    set(member, score) {
      const old = entries.get(member);
      if (old?.score === score) return;
      if (old) tree.eraseElementByKey(old);
      const entry = { member, score, serial: serial++ };
      tree.insert(entry);
      entries.set(member, entry);
    },
    rankOf: (member) => tree.find(entries.get(member)).index,
    delete: (member) => tree.eraseElementByKey(entries.get(member)) && entries.delete(member),
  };
}

const PLAYERS = 100_000;
const players = () =>
  JSON.parse(JSON.stringify(Array.from({ length: PLAYERS }, (_, index) => `player ${index}`)));
const scoreOf = (index) => (Math.imul(index, 0x9e3779b1) >>> 0) % 1_000_000;

function play(board, members) {
  let checksum = 0;
  members.forEach((member, index) => board.set(member, scoreOf(index)));
  members.forEach((member, index) => board.set(member, scoreOf(index * 31 + 7)));
  members.forEach((member, index) => (checksum += board.rankOf(member) * (index % 10)));
  members.forEach((member) => (checksum += board.delete(member)));
  return checksum;
}

const ranking = report(
  '100,000 each of add, move, rank and delete',
  race(
    {
      SortedSet: (members) => play(new SortedSet(), members),
      'js-sdsl and a Map': (members) => play(sdslSortedSet(), members),
    },
    players,
    11,
  ),
);

const leaderboard = report(
  'The same with reversed(naturalOrder)',
  race(
    {
      SortedSet: (members) =>
        play(new SortedSet(null, { compare: reversed(naturalOrder) }), members),
      'js-sdsl and a Map': (members) => play(sdslSortedSet(true), members),
    },
    players,
    11,
  ),
);

function bytesPerEntry(items, build) {
  const before = liveBytes();
  const held = [build(items)];
  const bytes = liveBytes() - before;
  return held.pop() && Math.round(bytes / items.length);
}

const grid = gridPoints(1024).map((point) => new ValuePoint(point));
const scored = players().map((member, index) => [member, scoreOf(index)]);
const filled = (board) => (pairs) => (pairs.forEach((pair) => board.set(...pair)), board);
printTable(
  'Bytes per entry, without the items themselves',
  ['', 'Entries', 'Bytes'],
  [
    ['HashSet', grid, (items) => new HashSet(items, { comparer: pointComparer })],
    [
      'HashMap',
      grid,
      (items) =>
        new HashMap(
          items.map((point) => [point, 1]),
          { comparer: pointComparer },
        ),
    ],
    ['Set of string keys', grid, (items) => new Set(items.map(keyOf))],
    ['Immutable Set', grid, ImmutableSet],
    [
      'SortedMultiMap',
      scored,
      (pairs) => new SortedMultiMap(pairs.map(([member, score]) => [score, member])),
    ],
    ['SortedSet', scored, filled(new SortedSet())],
    ['js-sdsl and a Map', scored, filled(sdslSortedSet())],
  ].map(([name, items, build]) => [
    name,
    items.length.toLocaleString('en-US'),
    bytesPerEntry(items, build),
  ]),
);

const effect = Math.min(deduping('Effect HashSet'), deduping('Effect MutableHashSet'));
printTargets(
  'Collection targets',
  ['Measured'],
  [
    [
      'Map keyed by JSON.stringify ÷ dedupe',
      { atLeast: 1.4 },
      deduping('Map keyed by JSON.stringify'),
    ],
    ["Effect's faster hash set ÷ dedupe", { atLeast: 3 }, effect],
    ['Set of string keys ÷ HashSet', { atLeast: 2 }, points('Set of string keys')],
    ['Immutable Set ÷ HashSet', { atLeast: 4 }, points('Immutable Set')],
    ['js-sdsl and a Map ÷ SortedSet', { atLeast: 1 }, ranking('js-sdsl and a Map')],
    ['The same, reversed', { atLeast: 1 }, leaderboard('js-sdsl and a Map')],
  ],
);
