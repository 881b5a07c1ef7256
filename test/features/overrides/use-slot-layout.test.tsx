import { act, render } from '@testing-library/react';
import { useState } from 'react';
import { BasicSlotProvider, ignoreCase, useSlotLayout } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { ALL_KINDS, Item, mount } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { openLayout } from '../../support/layout.js';

const TOOLBAR = [
  { id: 'save', order: 10 },
  { id: 'undo', order: 20 },
  { id: 'redo', after: 'undo' },
  { id: 'print', order: 30 },
  { id: 'help', order: 1000 },
];

const Titles = () =>
  useSlotLayout('bar').entries.map(({ meta, hidden }) => (hidden ? `(${meta.title})` : meta.title));

test.each(ALL_KINDS)(
  'it lists hidden entries in their places, and follows the slot (%s)',
  (_, Kind) => {
    const page = (title) => (
      <>
        <Titles />
        <Item id="a" order={1} meta={{ title: 'A' }} />
        <Kind slot="bar" id="b" order={2} meta={{ title }} children="b" />
        <Item id="c" order={3} meta={{ title: 'C' }} />
        <Item meta={{ title: 'no id' }} />
        <Item id="off" enabled={false} meta={{ title: 'off' }} />
      </>
    );
    const view = mount(page('B'), { overrides: [{ slot: 'bar', id: 'b', enabled: false }] });
    expect(view.text()).toBe('A(B)C');
    view.show(page('Bee'));
    expect(view.text()).toBe('A(Bee)C');
  },
);

test('an entry can be moved past what is anchored to it', () => {
  const opened = openLayout(TOOLBAR);
  opened.save(opened.layout.move('undo', 2));
  opened.install({ id: 'new', order: 15 });
  expect(opened.shown).toEqual(['save', 'new', 'redo', 'undo', 'print', 'help']);
});

test.each([20, 20.5])(
  'an entry that is moved back to its anchor is not parted from it by order %d',
  (order) => {
    const opened = openLayout(TOOLBAR);
    opened.save(opened.layout.move('redo', 0));
    opened.save(opened.layout.move('redo', 2));
    opened.install({ id: 'new', order });
    expect(opened.shown).toEqual(['save', 'undo', 'redo', 'new', 'print', 'help']);
  },
);

test('what is disabled, or has no id, keeps its place among equals', () => {
  const opened = openLayout([
    { id: 'a' },
    {},
    { id: 'b' },
    { id: 'off', enabled: false },
    { id: 'c' },
    { id: 'd' },
  ]);
  opened.save(opened.layout.move('d', 0));
  act(() => opened.handles[3].update({ enabled: true }));
  expect(opened.shown).toEqual(['d', 'a', undefined, 'b', 'off', 'c']);
});

test('hiding writes one row, showing takes it away, and reset drops this slot alone', () => {
  const other = Object.freeze({ slot: 'other', id: 'print', order: 1 });
  const opened = openLayout(TOOLBAR, Object.freeze([other]));
  const stale = opened.layout;
  opened.save(stale.setHidden('print', true));
  expect(opened.overrides).toEqual([other, { slot: 'bar', id: 'print', enabled: false }]);
  expect(stale.setHidden('save', true)).toHaveLength(3);
  expect([stale.setHidden('print', false), stale.reset()]).toEqual([[other], [other]]);
});

test.each([
  ['of any kind', [false, 0, { plugin: ['x'] }], { plugin: ['x'] }, undefined],
  ["by the provider's comparer", ['a', 'b', 'C'], 'c', ignoreCase],
])('ids are matched %s', (_, ids, last, comparer) => {
  const opened = openLayout(
    ids.map((id) => ({ id })),
    [{ slot: 'bar', id: last, meta: { n: 1 } }],
    comparer,
  );
  opened.save(opened.layout.move(last, 0));
  expect([opened.shown, opened.overrides.length]).toEqual([[ids[2], ids[0], ids[1]], 3]);
});

test.each([
  [({ move }) => move('gone', 0), 'no entry has the id "gone". Pass the `id` of one'],
  [({ setHidden }) => setHidden(undefined, true), 'no entry has the id undefined.'],
  [({ move }) => move('save', 1.5), 'the index is 1.5. Pass a whole number.'],
  [({ move }) => move('save', '1'), 'the index is "1". Pass a whole number.'],
  [({ move }) => move('save', NaN), 'the index is NaN. Pass a whole number.'],
  [({ setHidden }) => setHidden('save'), '`hidden` is of type undefined. Pass a boolean.'],
])('a wrong edit is refused (%#)', (edit, message) => {
  expect(() => edit(openLayout(TOOLBAR).layout)).toThrow(`Slot "bar": ${message}`);
});

test('a component that reads the layout and contributes an inline function settles', () => {
  function Both() {
    const [title] = useState('A');
    const { entries } = useSlotLayout('bar');
    return [entries.length, <Item key="a" id="a" meta={{ title, run: () => {} }} />];
  }
  expect(mount(<Both />).text()).toBe('1');
});

test('under BasicSlotProvider it says to use SlotProvider', () => {
  allowCaught(/Use <SlotProvider>/);
  expect(() => render(<BasicSlotProvider children={<Titles />} />)).toThrow(
    'Slot "bar": useSlotLayout needs `overrides`. Use <SlotProvider>',
  );
});
