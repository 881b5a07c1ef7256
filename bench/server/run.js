import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { Writable } from 'node:stream';
import { figure, formatRatio, median, printTable, printTargets, ratioOf } from '../report.js';
import { shuffled } from '../shuffled.js';

// The React that the built library imports, and not this folder's copy.
const require = createRequire(new URL('../../package.json', import.meta.url));
const { createElement: h } = require('react');
const { renderToPipeableStream } = require('react-dom/server');
const { Fill, Slot, SlotProvider } = await import('../../dist/esm/index.js');

const OUTLETS = [...Array(10).keys()];
const PER_OUTLET = [0, 1, 2];
const REQUESTS = 200;
const WARM_UP_ROUNDS = 5;
const ROUNDS = 21;

function Tool({ label }) {
  return h(
    'button',
    { type: 'button', className: 'tool' },
    h('span', { className: 'icon', 'aria-hidden': true }),
    h('span', { className: 'label' }, label),
  );
}

const tool = (slot, index) => h(Tool, { key: index, label: `${slot}.${index}` });
const sections = (contentOf) => OUTLETS.map((slot) => h('section', { key: slot }, contentOf(slot)));
const fills = (slot) =>
  PER_OUTLET.map((index) => h(Fill, { key: index, slot: `slot${slot}` }, tool(slot, index)));

const slotted = (ssr) => () =>
  h(
    SlotProvider,
    { ssr },
    h(
      'main',
      null,
      sections((slot) => h(Slot, { name: `slot${slot}` })),
      OUTLETS.map(fills),
    ),
  );

const PAGES = {
  'in place': () =>
    h(
      'main',
      null,
      sections((slot) => PER_OUTLET.map((index) => tool(slot, index))),
    ),
  'ssr="sync"': slotted('sync'),
  ssr: slotted(true),
};

function request(createPage) {
  return new Promise((resolve, reject) => {
    const chunks = [];
    const response = new Writable({
      write(chunk, _, done) {
        chunks.push(chunk);
        done();
      },
    }).on('finish', () => resolve(Buffer.concat(chunks)));
    const stream = renderToPipeableStream(createPage(), {
      onShellReady: () => stream.pipe(response),
      onError: reject,
    });
  });
}

/** The CPU milliseconds of one request, with ten in flight at a time. */
async function cpuPerRequest(createPage) {
  const start = process.cpuUsage();
  for (let sent = 0; sent < REQUESTS; sent += 10) {
    await Promise.all(Array.from({ length: 10 }, () => request(createPage)));
  }
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000 / REQUESTS;
}

const names = Object.keys(PAGES);
const bytes = {};
for (const name of names) {
  const html = await request(PAGES[name]);
  assert.equal(String(html).split('<button').length - 1, OUTLETS.length * PER_OUTLET.length);
  bytes[name] = html.length;
}

const samples = Object.fromEntries(names.map((name) => [name, []]));
for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
  for (const name of shuffled(names)) {
    const cpu = await cpuPerRequest(PAGES[name]);
    if (round >= 0) samples[name].push(cpu);
  }
}

const ratio = (name) => ratioOf(samples[name], samples['in place']);
printTable(
  'A streamed page with 10 outlets of 3',
  ['', 'CPU, ms', '÷ in place', 'Bytes'],
  names.map((name) => [name, figure(median(samples[name])), formatRatio(ratio(name)), bytes[name]]),
);
printTargets(
  'Server targets',
  ['Measured'],
  [['ssr="sync" ÷ in place', { atMost: 5 }, ratio('ssr="sync"')]],
);
