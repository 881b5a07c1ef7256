import { figure, formatRatio, median, printTable, ratioOf } from '../report.js';
import { CASES } from './cases.js';
import { openPage } from './open-page.js';
import { printSlotTargets } from './targets.js';

const WARM_UP_ROUNDS = 5;
const ROUNDS = 41;

const { page, devtools, version, close } = await openPage();

/** Each round's time, by library and operation. The libraries take turns within each round. */
async function measure({ title, shape, libraries, repeats }) {
  const samples = Object.fromEntries(libraries.map((name) => [name, []]));
  await page.reload();
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    // Each starts in turn, so that none always inherits the same neighbour's garbage.
    const first = (round + WARM_UP_ROUNDS) % libraries.length;
    for (const name of [...libraries.slice(first), ...libraries.slice(0, first)]) {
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
