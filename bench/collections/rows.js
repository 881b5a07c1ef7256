import { replaceEqualDeep } from '@tanstack/query-core';
import { randomUUID } from 'node:crypto';
import { sharingWork } from '../../dist/esm/values/comparers/shared-work.js';
import { dedupe, equalBy } from '../../dist/esm/core.js';
import { reuseEachItem, reuseList } from '../../dist/esm/components/value-hooks/reuse-earlier.js';
import { figure, printTable, printTargets } from '../report.js';
import { race } from './race.js';

const byId = equalBy((row) => row.id);
const fetched = (value) => JSON.parse(JSON.stringify(value));
const createRow = (index) => ({
  id: randomUUID(),
  title: `row ${index}`,
  tags: ['a', `${index % 9}`],
});
const createRows = (length) => Array.from({ length }, (_, index) => createRow(index));

function filterBySet(rows) {
  const seen = new Set();
  return rows.filter((row) => !seen.has(row.id) && seen.add(row.id));
}

/** Small lists are timed many at once, so that each round handles 100,000 rows. */
function dedupeRatio(size) {
  const lists = Array.from({ length: 100_000 / size }, () => {
    const rows = createRows(size * 0.9);
    return [...rows, ...rows.slice(0, size * 0.1)];
  });
  const onEach = (run) => (input) => input.reduce((kept, rows) => kept + run(rows).length, 0);
  const { ours, peer } = race(
    { ours: onEach((rows) => dedupe(rows, { comparer: byId })), peer: onEach(filterBySet) },
    () => fetched(lists),
    15,
  );
  return peer / ours;
}

printTargets(
  'dedupe by a UUID id, with a tenth duplicates',
  ['Measured'],
  [100, 1000, 10_000, 100_000].map((size) => [
    `${size.toLocaleString('en-US')} rows: filter with a Set ÷ dedupe`,
    { atLeast: 0.8 },
    dedupeRatio(size),
  ]),
);

const before = createRows(10_000);
const REFETCHES = {
  'one row changed': before.with(5000, { ...before[5000], title: 'changed' }),
  'one row prepended': [createRow(0), ...before],
  'sorted anew': before.toSorted((a, b) => (a.id < b.id ? -1 : 1)),
};

/** What `useDedupe` does on a refetch under `reuseItems`, without React around it. */
function reuseItems([earlier, rows]) {
  const unique = dedupe(rows, { comparer: byId });
  return sharingWork(() => reuseList(earlier, reuseEachItem(earlier, unique, byId), byId));
}
const structuralSharing = ([earlier, rows]) => replaceEqualDeep(earlier, rows);

function newRowsOf(share, rows) {
  const earlier = new Set(before);
  return share([before, fetched(rows)]).filter((row) => !earlier.has(row)).length;
}

printTable(
  '10,000 refetched rows',
  ['', 'reuseItems, ms', 'TanStack Query ÷ ours', 'New row objects, ours', 'TanStack Query'],
  Object.entries(REFETCHES).map(([name, rows]) => {
    const times = race({ reuseItems, structuralSharing }, () => fetched([before, rows]), 15);
    return [
      name,
      figure(times.reuseItems),
      figure(times.structuralSharing / times.reuseItems),
      newRowsOf(reuseItems, rows),
      newRowsOf(structuralSharing, rows),
    ];
  }),
);
