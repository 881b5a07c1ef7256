import { buildRelease } from '../build-release.js';
import { releaseRef } from '../options.js';
import { figure, formatRatio, median, printTable, ratioOf } from '../report.js';
import { CASES } from './cases.js';
import { measure } from './measure.js';
import { startBrowser } from './start-browser.js';
import { OPERATIONS, printSlotTargets } from './targets.js';

const ROUNDS = 42;

const browser = await startBrowser(releaseRef && buildRelease(releaseRef));

async function runCase(each) {
  const ours = each.libraries.filter((name) => /^(Portal)?Fill/.test(name));
  const released = releaseRef ? ours.map((name) => `${name}, release`) : [];
  const libraries = [...each.libraries, ...released];
  const timesOf = await measure(browser, { ...each, libraries }, ROUNDS);
  const rowsOf = (getCells) => OPERATIONS.map((operation) => [operation, ...getCells(operation)]);
  const ratio = (operation, slower, faster) =>
    formatRatio(ratioOf(timesOf(slower, operation), timesOf(faster, operation)));

  const others = each.libraries.filter((name) => name !== 'Fill');
  printTable(
    each.title,
    ['', 'Fill, ms', ...others.map((name) => `${name} ÷ Fill`)],
    rowsOf((operation) => [
      figure(median(timesOf('Fill', operation))),
      ...others.map((name) => ratio(operation, name, 'Fill')),
    ]),
  );
  if (releaseRef) {
    printTable(
      `${each.title}: ${releaseRef} ÷ this checkout`,
      ['', ...ours],
      rowsOf((operation) => ours.map((name) => ratio(operation, `${name}, release`, name))),
    );
  }
  return timesOf;
}

async function printMemory() {
  const page = await browser.openPage();
  const devtools = await page.context().newCDPSession(page);
  async function heapAfterChurn() {
    await page.evaluate(() => window.churn(100_000));
    await devtools.send('HeapProfiler.collectGarbage');
    const { usedSize } = await devtools.send('Runtime.getHeapUsage');
    return `${Math.round(usedSize / 1000).toLocaleString('en-US')} kB`;
  }
  printTable(
    'Memory',
    ['Heap after a first run', 'After 100,000 more cycles'],
    [[await heapAfterChurn(), await heapAfterChurn()]],
  );
}

try {
  console.log(`Chromium ${browser.version}`);
  const results = {};
  for (const [name, each] of Object.entries(CASES)) results[name] = await runCase(each);
  printSlotTargets(results);
  await printMemory();
} finally {
  await browser.close();
}
