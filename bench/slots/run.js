import { figure, formatRatio, median, printTable, ratioOf } from '../report.js';
import { CASES } from './cases.js';
import { openPage } from './open-page.js';
import { printSlotTargets } from './targets.js';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 41;

const { page, devtools, version, close } = await openPage();

function shuffled(items) {
  const drawn = items.map((item) => ({ item, lot: Math.random() }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

/** Each round's time, by library and operation. The libraries take turns within each round. */
async function measure({ title, shape, libraries, repeats }) {
  const samples = Object.fromEntries(libraries.map((name) => [name, []]));
  await page.reload();
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    // A library pays for the garbage of the one before it, so that must not always be the same one.
    for (const name of shuffled(libraries)) {
      const times = await page.evaluate((args) => window.runRound(...args), [name, shape, repeats]);
      if (round >= 0) samples[name].push(times);
    }
  }
  const timesOf = (name, operation) => samples[name].map((times) => times[operation]);
  const others = libraries.filter((name) => name !== 'Fill');
  const rows = Object.keys(samples.Fill[0]).map((operation) => {
    const ours = timesOf('Fill', operation);
    const ratios = others.map((name) => formatRatio(ratioOf(timesOf(name, operation), ours)));
    return [operation, figure(median(ours)), ...ratios];
  });
  printTable(title, ['', 'Fill, ms', ...others.map((name) => `${name} ÷ Fill`)], rows);
  return timesOf;
}

async function heapAfterChurn(cycles) {
  await page.evaluate((count) => window.churn(count), cycles);
  await devtools.send('HeapProfiler.collectGarbage');
  return (await devtools.send('Runtime.getHeapUsage')).usedSize;
}

try {
  console.log(`Chromium ${version}`);
  const results = {};
  for (const [name, each] of Object.entries(CASES)) results[name] = await measure(each);
  printSlotTargets(results);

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
