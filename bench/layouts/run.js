import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { figure, median, printTable, printTargets, ratioOf } from '../report.js';
import { shuffled } from '../shuffled.js';

// The React that the built library imports, and not this folder's copy.
const require = createRequire(new URL('../../package.json', import.meta.url));
const { createElement: h } = require('react');
const { renderToString } = require('react-dom/server');
const { createSlotRegistry, parseOverrides, SlotProvider, useSlotLayout } =
  await import('../../dist/esm/index.js');

const SIZES = [1000, 10_000];
const WARM_UP_ROUNDS = 5;
const ROUNDS = 31;

function layoutOf(registry, overrides) {
  let layout;
  function Reader() {
    layout = useSlotLayout('bar');
  }
  renderToString(h(SlotProvider, { registry, overrides }, h(Reader)));
  return layout;
}

/** A slot with ties and anchors, whose user has moved something before. */
function tasksFor(size) {
  const registry = createSlotRegistry();
  for (let index = 0; index < size; index++) {
    const place = index % 10 === 9 ? { after: `item${index - 1}` } : { order: index >> 2 };
    registry.add('bar', () => null, { id: `item${index}`, ...place });
  }
  const overrides = layoutOf(registry, []).move('item0', size >> 1);
  const layout = layoutOf(registry, overrides);
  assert.equal(layout.entries[size >> 1].id, 'item0');
  const text = JSON.stringify(overrides);
  return {
    move: () => layout.move('item1', size - 1),
    setHidden: () => layout.setHidden('item1', true),
    'edit: hide all': () =>
      layout.edit((draft) => layout.entries.forEach(({ id }) => draft.setHidden(id, true))),
    parseOverrides: () => parseOverrides(text),
  };
}

const tasks = new Map(SIZES.map((size) => [size, tasksFor(size)]));

function measure(name) {
  const samples = new Map(SIZES.map((size) => [size, []]));
  for (let round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
    for (const size of shuffled(SIZES)) {
      // As many entries in all at each size, so that both pay for their garbage.
      const repeats = 30_000 / size;
      const start = performance.now();
      for (let turn = 0; turn < repeats; turn++) tasks.get(size)[name]();
      if (round >= 0) samples.get(size).push((performance.now() - start) / repeats);
    }
  }
  return { name, times: [...samples.values()] };
}

const results = Object.keys(tasks.get(SIZES[0])).map(measure);
printTable(
  'Layouts',
  ['', '1,000 entries, ms', '10,000 entries, ms'],
  results.map(({ name, times }) => [name, ...times.map((each) => figure(median(each)))]),
);
printTargets(
  'Layout targets',
  ['Measured'],
  results.map(({ name, times: [small, large] }) => [
    `${name}: 10,000 ÷ 1,000`,
    { atMost: 15 },
    ratioOf(large, small),
  ]),
);
