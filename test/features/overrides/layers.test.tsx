import { act, screen } from '@testing-library/react';
import { Slot, SlotProvider } from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { expect, test } from 'vitest';
import { Item, mount, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { openLayout } from '../../support/layout.js';

const ABC = [...'abc'].map((id, order) => ({ id, order }));
const row = (id, fields) => ({ slot: 'bar', id, ...fields });
const DEFAULTS = [row('b', { enabled: false }), row('c', { order: -1, meta: { title: 'C' } })];
const open = (overrides = [], defaults = DEFAULTS) =>
  openLayout(ABC, overrides, undefined, defaults);

test('an item that the defaults hide can be shown, and hidden again with no row', () => {
  const opened = open();
  expect(opened.shown).toEqual(['c', 'a']);
  opened.save(opened.layout.setHidden('b', false));
  expect([opened.shown, opened.overrides]).toEqual([
    ['c', 'a', 'b'],
    [row('b', { enabled: true })],
  ]);
  expect(opened.layout.setHidden('b', true)).toEqual([]);
});

test("edits copy no default, so an admin's later change arrives, and reset returns to them", () => {
  const opened = open();
  for (let turn = 0; turn < 20; turn++) opened.save(opened.layout.move(opened.ids[2], 0));
  expect(opened.overrides.map(Object.keys)).toEqual(Array(3).fill(['slot', 'id', 'order']));
  expect(open(opened.overrides, [row('a', { enabled: false })]).shown).toEqual(['b', 'c']);
  opened.save(opened.layout.reset());
  expect([opened.shown, opened.overrides]).toEqual([['c', 'a'], []]);
});

test('an outlet follows new defaults', () => {
  const page = (defaults) => (
    <SlotProvider defaultOverrides={defaults}>
      <Slot name="bar" />
      {ABC.map((options) => (
        <Item key={options.id} label={options.id} {...options} />
      ))}
    </SlotProvider>
  );
  const view = mount(page(DEFAULTS));
  expect(view.text()).toBe('ca');
  view.show(page(null));
  expect(view.text()).toBe('abc');
});

test.each([
  [{}, '`defaultOverrides` is of type object. Pass an array.'],
  [[row('a'), row('b', { hidden: true })], 'defaultOverrides[1]: `hidden` is unknown.'],
])('the defaults %j are refused', (defaultOverrides, message) => {
  allowCaught(/defaultOverrides/);
  expect(() => mount(null, { defaultOverrides })).toThrow(message);
});

test('the inspector says which layer placed or hid an item, and gives its order', () => {
  const overrides = [row('a', { enabled: false }), row('b', { order: 7 })];
  const items = ABC.map((options) => <Item key={options.id} label={options.id} {...options} />);
  mountBar(
    [...items, <SlotInspector key="inspector" />],
    {},
    { defaultOverrides: DEFAULTS, overrides },
  );
  const rows = screen.getAllByRole('row').slice(1);
  expect(
    rows.map(({ cells }) => [1, 2, 4].map((index) => cells[index].textContent).join(' ')),
  ).toEqual([
    '-1 "c" shown, placed by defaultOverrides',
    '0 "a" disabled, hidden by overrides',
    '7 "b" disabled, hidden by defaultOverrides, placed by overrides',
  ]);
});

test('each call of a draft sees those before it', () => {
  const opened = open([{ slot: 'other', id: 'x', order: 1 }, row('a', { enabled: false })]);
  opened.save(
    opened.layout.edit(({ reset, move, setHidden }) => {
      reset();
      move('b', 0);
      move('a', 1);
      setHidden('b', false);
    }),
  );
  expect([opened.shown, opened.overrides[0].slot]).toEqual([['b', 'a', 'c'], 'other']);
});

test('an edit that throws changes nothing', () => {
  const overrides = Object.freeze([Object.freeze(row('a', { order: 5 }))]);
  const { layout } = open(overrides);
  const edit = (draft) => {
    draft.move('a', 0);
    draft.setHidden('gone', true);
  };
  expect(() => layout.edit(edit)).toThrow('no entry has the id "gone"');
  expect(layout.edit(() => {})).toEqual(overrides);
});

test('a draft cannot be used later, and `edit` needs a function that is not async', () => {
  const { layout } = open();
  let kept;
  layout.edit((draft) => void (kept = draft));
  const LATE = 'a draft lasts only until the callback of `edit` returns';
  expect(() => kept.reset()).toThrow(LATE);
  expect(() => layout.edit(async (draft) => draft.move(await 'a', 0))).toThrow(LATE);
  expect(() => layout.edit([])).toThrow('`edit` is of type object. Pass a function of the draft.');
});

test.each([
  [[['a', 0]], 'a|b|cd'],
  [[['d', 1]], 'a|db|c'],
  [
    [
      ['d', 1],
      ['b', 0],
    ],
    'ba|d|c',
  ],
  [[['a', 3]], '|b|cda'],
])('in a|b|cd with no orders, the moves %j give %s', (moves, expected) => {
  const opened = openLayout([...'a|b|cd'].map((id) => (id === '|' ? {} : { id })));
  for (const [id, index] of moves) opened.save(opened.layout.move(id, index));
  expect(opened.shown.map((id) => id ?? '|').join('')).toBe(expected);
});

test('a separator that is disabled leaves the order of the rest as it is', () => {
  const opened = openLayout([...'a|b|c|d'].map((id) => (id === '|' ? {} : { id })));
  opened.save(opened.layout.move('a', 0));
  act(() => opened.handles[1].update({ enabled: false }));
  expect(opened.shown.map((id) => id ?? '|').join('')).toBe('ab|c|d');
});

test('a move made while a plugin is away lasts in any mount order once that is back', () => {
  const [save, heading, clear] = Object.entries({ save: 10, heading: 20, clear: 90 }).map(
    ([id, order]) => ({ id, order }),
  );
  const all = openLayout([save, heading, clear]);
  for (const id of ['clear', 'heading']) all.save(all.layout.move(id, 0));
  const overrides = openLayout([save, clear], all.overrides).layout.move('save', 0);
  for (const plugins of [
    [save, heading, clear],
    [clear, heading, save],
  ]) {
    expect(openLayout(plugins, overrides).ids).toEqual(['save', 'heading', 'clear']);
  }
});
