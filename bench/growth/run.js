import { createRequire } from 'node:module';
import { figure, median, printTable } from '../report.js';
import { shuffled } from '../shuffled.js';

// The React that the built library imports, and not this folder's copy.
const require = createRequire(new URL('../../package.json', import.meta.url));
const { window } = new (require('jsdom').JSDOM)();
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator;
const { createElement: h } = require('react');
const { flushSync } = require('react-dom');
const { createRoot } = require('react-dom/client');
const { HashSet, Slot, SlotProvider, useHasOutlet } = await import('../../dist/esm/index.js');

const SIZES = [1000, 10_000];
const ROUNDS = 11;

function Row() {
  useHasOutlet('actions');
  return h(Slot, { name: 'actions' });
}

/** Each prepares its input, and returns the work to time. */
const TASKS = {
  'Unmount rows that each have an outlet and `useHasOutlet`'(size) {
    const root = createRoot(window.document.createElement('div'));
    const rows = Array.from({ length: size }, (_, key) => h(Row, { key }));
    flushSync(() => root.render(h(SlotProvider, null, rows)));
    return () => flushSync(() => root.render(h(SlotProvider)));
  },
  'Add symbols of one description to a `HashSet`'(size) {
    const symbols = Array.from({ length: size }, () => Symbol('id'));
    return () => new HashSet(symbols);
  },
};

async function measure(prepare) {
  const samples = new Map(SIZES.map((size) => [size, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const size of shuffled(SIZES)) {
      const work = prepare(size);
      await new Promise((resolve) => setTimeout(resolve));
      const start = performance.now();
      work();
      samples.get(size).push(performance.now() - start);
    }
  }
  return [...samples.values()].map((times) => figure(median(times)));
}

const rows = [];
for (const [name, prepare] of Object.entries(TASKS)) rows.push([name, ...(await measure(prepare))]);
printTable('Growth', ['', '1,000, ms', '10,000, ms'], rows);
await new Promise((resolve) => setTimeout(resolve));
delete globalThis.window;
delete globalThis.document;
