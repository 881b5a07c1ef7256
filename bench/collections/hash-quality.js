import { combineHashes, HashSet } from '../../dist/esm/core.js';
import { measureHash } from '../../dist/esm/values/testing/index.js';
import { figure, printTable } from '../report.js';
import { addAndFind, gridPoints, race, samePoint } from './race.js';

const HASHES = {
  'x + y': ({ x, y }) => x + y,
  'x ^ y': ({ x, y }) => x ^ y,
  'x + 31 * y': ({ x, y }) => x + 31 * y,
  '(x << 16) + y': ({ x, y }) => (x << 16) + y,
  'combineHashes(x, y)': ({ x, y }) => combineHashes(x, y),
};
const TOO_SLOW_ON_THE_FULL_GRID = ['x + y', 'x ^ y'];

function timeOn(side, names) {
  const contestants = names.map((name) => [
    name,
    (input) => {
      const set = new HashSet(null, { comparer: { equals: samePoint, hash: HASHES[name] } });
      return addAndFind(
        input,
        (point) => set.add(point),
        (point) => set.has(point),
      );
    },
  ]);
  return race(Object.fromEntries(contestants), () => [gridPoints(side), gridPoints(side)], 3);
}

const names = Object.keys(HASHES);
const small = timeOn(256, names);
const full = timeOn(
  1024,
  names.filter((name) => !TOO_SLOW_ON_THE_FULL_GRID.includes(name)),
);
printTable(
  'Hash quality',
  ['Hash', 'Collisions, 1024²', 'Longest chain, 1024²', 'ms, 256²', 'ms, 1024²'],
  names.map((name) => {
    const { collisions, longestChain } = measureHash(HASHES[name], gridPoints(1024));
    const counts = [collisions, longestChain].map((count) => count.toLocaleString('en-US'));
    return [
      `\`${name}\``,
      ...counts,
      figure(small[name]),
      name in full ? figure(full[name]) : 'left out',
    ];
  }),
);
