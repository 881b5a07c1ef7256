import { describe, expect, test } from 'vitest';
import { openLayout } from '../../support/layout.js';

const row = (id, fields = { enabled: false }) => ({ slot: 'bar', id, ...fields });
const open = (ids, overrides) =>
  openLayout(
    ids.map((id) => ({ id })),
    overrides,
  );

describe.each([
  [7, '7'],
  ['7', 7],
  [true, 'true'],
  [new Date(0), '1970-01-01T00:00:00.000Z'],
  [
    { b: new Date(0), a: 1 },
    { a: 1, b: '1970-01-01T00:00:00.000Z' },
  ],
  [{ b: 2, a: [1] }, '{"a": [1], "b": 2}'],
])('the id %j, stored as %j,', (id, stored) => {
  test('is hidden, and can be shown again', () => {
    const opened = open([id, 'other'], [row(stored)]);
    expect(opened.shown).toEqual(['other']);
    expect(opened.layout.setHidden(id, false)).toEqual([]);
  });

  test('is an anchor', () => {
    expect(open([id, 'other'], [row('other', { before: stored })]).shown).toEqual(['other', id]);
  });
});

test('an id that matches exactly comes first', () => {
  expect(open([7, '7'], [row('7')]).shown).toEqual([7]);
  expect(open([7, '7'], [row(7)]).shown).toEqual(['7']);
});

test('a Date stays hidden after a reload', () => {
  const opened = open([new Date(5), 'other']);
  opened.save(opened.layout.setHidden(new Date(5), true));
  expect(opened.shown).toEqual(['other']);
});

test.each([[Symbol('id')], [new Set([1])], [{ of: new Map() }], [1n], [NaN], [() => {}]])(
  'an edit refuses an id that JSON cannot hold (%#)',
  (id) => {
    const { layout } = open([id, 'other']);
    expect(() => layout.setHidden(id, true)).toThrow(/Slot "bar": JSON cannot hold the id/);
    expect(() => layout.move('other', 0)).toThrow(/JSON cannot hold the id/);
    expect(layout.setHidden('other', true)).toEqual([row('other')]);
  },
);

test('a row that names null finds the first such contribution, and can be undone', () => {
  const opened = openLayout(
    [
      { id: null, meta: 1 },
      { id: null, meta: 2 },
    ],
    [row(null)],
  );
  expect(opened.entries.map(({ meta }) => meta)).toEqual([2]);
  expect(opened.layout.setHidden(null, false)).toEqual([]);
});

test('a long edit ends as its steps would, around entries that have no id', () => {
  const ids = Array.from({ length: 40 }, (_, index) => `id${index}`);
  const contributions = ids.flatMap((id, index) => [
    { id, order: index >> 2 },
    ...(index % 9 ? [] : [{ order: index >> 2, meta: index }]),
  ]);
  const steps = ids.flatMap((id, index) => [
    ['move', id, (index * 7) % 40],
    ['setHidden', id, index % 3 === 0],
  ]);
  const [inTurn, atOnce] = [openLayout(contributions), openLayout(contributions)];
  for (const [name, ...args] of steps) inTurn.save(inTurn.layout[name](...args));
  atOnce.save(
    atOnce.layout.edit((draft) => steps.forEach(([name, ...args]) => draft[name](...args))),
  );
  const namesOf = ({ entries }) => entries.map(({ id, meta }) => id ?? meta);
  expect([atOnce.ids, namesOf(atOnce)]).toEqual([inTurn.ids, namesOf(inTurn)]);
});
