import { figure, median, printTable, printTargets } from '../report.js';
import { openPage } from './open-page.js';

const LIBRARIES = [
  'Fill',
  'PortalFill',
  'WordPress inline',
  'WordPress portal',
  'tunnel-rat',
  'react-teleporter',
  'plain React',
];
const ONE_OUTLET_ONLY = ['PortalFill', 'WordPress inline', 'WordPress portal', 'react-teleporter'];
const WARM_UP_ROUNDS = 3;

const oneSlot = (perSlot) => ({ slots: 1, perSlot, outlets: 1 });
const CASES = [
  { title: 'One slot, 20 contributions', shape: oneSlot(20), rounds: 61, repeats: 10 },
  { title: 'One slot, 1,000 contributions', shape: oneSlot(1000), rounds: 31, repeats: 3 },
  {
    title: 'One slot, 1,000 bare buttons',
    shape: { ...oneSlot(1000), isBare: true },
    rounds: 31,
    repeats: 3,
  },
  {
    title: 'One slot, 10,000 contributions',
    shape: oneSlot(10_000),
    rounds: 9,
    repeats: 2,
    leftOut: { names: ['tunnel-rat'], why: 'its time grows with the square of the count' },
  },
  {
    title: '200 slots, 5 contributions each',
    shape: { slots: 200, perSlot: 5, outlets: 1 },
    rounds: 21,
    repeats: 5,
  },
  {
    title: '1,000 outlets of one slot, 5 contributions',
    shape: { slots: 1, perSlot: 5, outlets: 1000 },
    rounds: 15,
    repeats: 3,
    leftOut: { names: ONE_OUTLET_ONLY, why: 'each fills one outlet only' },
  },
];

const { page, devtools, version, close } = await openPage();

/** Median times by library and operation. The libraries take turns within each round. */
async function measure({ title, shape, rounds, repeats, leftOut }) {
  const names = LIBRARIES.filter((name) => !leftOut?.names.includes(name));
  const samples = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
    // Each starts in turn, so that none always inherits the same neighbour's garbage.
    const first = (round + WARM_UP_ROUNDS) % names.length;
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      const times = await page.evaluate((args) => window.runRound(...args), [name, shape, repeats]);
      if (round >= 0) samples[name].push(times);
    }
  }
  const time = (name, operation) => median(samples[name].map((times) => times[operation]));
  const rows = Object.keys(samples.Fill[0]).map((operation) => [
    operation,
    ...names.map((name) => figure(time(name, operation))),
  ]);
  printTable(title, ['ms', ...names], rows);
  if (leftOut) console.log(`\nLeft out: ${leftOut.names.join(', ')} (${leftOut.why}).`);
  return time;
}

async function heapAfterChurn(cycles) {
  await page.evaluate((count) => window.churn(count), cycles);
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize;
}

try {
  console.log(`Chromium ${version}`);
  const results = [];
  for (const each of CASES) results.push(await measure(each));
  const [, time, bareTime, timeAtTenfold] = results;

  const ratio = (operation, slower, faster, goal) => [
    `${operation}: ${slower} ÷ ${faster}`,
    goal,
    ...[time, bareTime].map((of) => of(slower, operation) / of(faster, operation)),
  ];
  const speedUp = (operation, atLeast) => ratio(operation, 'WordPress inline', 'Fill', { atLeast });
  const growth = (operation) => [
    `${operation}: 10,000 ÷ 1,000`,
    { atMost: 15 },
    timeAtTenfold('Fill', operation) / time('Fill', operation),
    undefined,
  ];
  printTargets(
    'Slot targets, at 1,000 contributions',
    ['Components', 'Bare buttons'],
    [
      speedUp('mount all', 1.5),
      speedUp('update one', 5),
      speedUp('remove one, add it back', 10),
      speedUp('update all', 2),
      speedUp('unmount all', 2),
      ratio('mount all', 'Fill', 'plain React', { atMost: 2 }),
      growth('mount all'),
      growth('unmount all'),
      ratio('update one', 'PortalFill', 'react-teleporter', { atMost: 1.2 }),
      ratio('update all', 'PortalFill', 'react-teleporter', { atMost: 1.2 }),
    ],
  );

  await page.reload();
  const heaps = [await heapAfterChurn(100_000), await heapAfterChurn(100_000)];
  printTable(
    'Memory',
    ['Heap after a first run', 'After 100,000 more cycles'],
    [heaps.map((bytes) => `${Math.round(bytes / 1000).toLocaleString('en-US')} kB`)],
  );
} finally {
  await close();
}
