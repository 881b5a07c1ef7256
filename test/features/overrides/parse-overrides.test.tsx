import fc from 'fast-check';
import { parseOverrides } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';
import { allowConsole } from '../../support/console.js';
import { openLayout } from '../../support/layout.js';
import format1 from './format-1.json';

const GOOD = { slot: 'bar', id: 'a', order: 3 };
const text = JSON.stringify(format1, null, 2);

test.each([null, undefined, '', ' \n', '\uFEFF', 'null', '[]'])(
  '%j is no layout, and no problem',
  (input) => {
    expect(parseOverrides(input)).toEqual({ overrides: [], problems: [] });
  },
);

test.each([
  ['parsed', format1],
  ['as text', text],
  ['as Notepad saves it', `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`],
])('format 1 opens whole, %s', (_, input) => {
  expect(parseOverrides(input)).toStrictEqual({ overrides: format1, problems: [] });
});

test.each([
  [{ order: '3' }, { order: 3 }],
  [{ order: ' -1.5e2 ' }, { order: -150 }],
  [{ enabled: 0 }, { enabled: false }],
  [{ enabled: 'false' }, { enabled: false }],
  [{ enabled: ' 0' }, { enabled: false }],
  [{ enabled: 'TRUE' }, { enabled: true }],
  [{ order: '' }, { order: undefined }],
  [{ enabled: '', meta: '' }, {}],
  [{ before: 'b', after: '' }, { before: 'b' }],
  [{ before: '', after: '' }, {}],
  [{ after: '' }, { after: '' }],
  [{ meta: [] }, {}],
  [{ meta: '[]' }, {}],
  [{ enabled: 1 }, { enabled: true }],
  [{ meta: '{"title":"A"}' }, { meta: { title: 'A' } }],
  [
    { before: null, after: null },
    { before: null, after: null },
  ],
])('%j is read as %j', (stored, clean) => {
  expect(parseOverrides([Object.freeze({ ...GOOD, ...stored })])).toEqual({
    overrides: [{ ...GOOD, ...clean }],
    problems: [],
  });
});

test('a row with an unknown field is kept without it, and a problem names the field', () => {
  const row = { ...GOOD, user_id: 7 };
  expect(parseOverrides([row])).toEqual({
    overrides: [GOOD],
    problems: [{ message: expect.stringContaining('`user_id` is unknown'), index: 0, row }],
  });
});

test.each([
  [null, 'not an object'],
  [[], 'not an object'],
  [{ slot: 'bar' }, '`id`'],
  [{ id: 'a' }, '`slot`'],
  [{ ...GOOD, order: '1e999' }, '`order` is too large'],
  [{ Slot: 'bar', id: 'a' }, 'it has `Slot`, and no `slot`'],
  [{ ...GOOD, order: '1,5' }, '`order`'],
  [{ ...GOOD, enabled: 2 }, '`enabled`'],
  [{ ...GOOD, meta: '{' }, '`meta` is not JSON'],
  [{ ...GOOD, meta: '[1]' }, '`meta`'],
  [{ ...GOOD, before: 'a', after: 'b' }, 'both'],
])('the row %j is left out, with a problem that holds it', (row, cause) => {
  expect(parseOverrides(JSON.stringify([GOOD, row, GOOD]))).toEqual({
    overrides: [GOOD, GOOD],
    problems: [{ message: expect.stringContaining(cause), index: 1, row }],
  });
});

test.each([
  ['text that is cut short', text.slice(0, -5), 'is not JSON'],
  ['an object', GOOD, 'not a list'],
  ['text that was encoded twice', JSON.stringify(text), 'encoded twice'],
  ['a list inside an object', { overrides: [GOOD] }, 'has one in `overrides`'],
  ['a number', '7', 'not a list'],
  ['too many rows', Array(100_001), 'more than 100000 rows'],
  ['too much text', ' '.repeat(10_000_001), 'longer than 10000000 characters'],
])('%s gives one problem', (_, input, cause) => {
  expect(parseOverrides(input)).toEqual({
    overrides: [],
    problems: [{ message: expect.stringContaining(cause) }],
  });
});

test('a row that throws as it is read is a problem too', () => {
  const row = {
    get slot() {
      throw new Error('locked');
    },
  };
  const { overrides, problems } = parseOverrides([row, GOOD]);
  expect([overrides, problems[0].message]).toEqual([[GOOD], 'overrides[0]: locked']);
});

test('a __proto__ key changes no prototype', () => {
  const key = '"__proto__":{"enabled":false}';
  const { overrides } = parseOverrides(`[{"slot":"bar","id":"a",${key},"meta":{${key}}}]`);
  const [{ meta, hidden }] = openLayout([{ id: 'a' }], overrides).layout.entries;
  expect([overrides[0].enabled, meta.enabled, {}.enabled, hidden]).toEqual([
    undefined,
    undefined,
    undefined,
    false,
  ]);
});

test('the provider accepts whatever it returns, and each row is kept or has a problem', () => {
  allowConsole(/form a cycle/);
  const value = fc.oneof(fc.constantFrom('bar', 'a', '3', 0, 1, null, '{}'), fc.anything());
  const fields = ['order', 'before', 'after', 'enabled', 'meta', 'extra'].map((name) => [
    name,
    value,
  ]);
  const row = fc.record(
    { slot: fc.constant('bar'), id: value, ...Object.fromEntries(fields) },
    { requiredKeys: ['slot'] },
  );
  fc.assert(
    fc.property(fc.array(fc.oneof(row, value)), (rows) => {
      const { overrides, problems } = parseOverrides(rows);
      const leftOut = problems.filter(({ message }) => !message.includes('unknown, and'));
      expect(overrides.length + leftOut.length).toBe(rows.length);
      const opened = openLayout([{ id: 'a' }], overrides);
      expect(opened.ids).toEqual(['a']);
      opened.close();
    }),
  );
});

test.each(['meta', 'id', 'after'])('`%s` may be nested 100 deep, and no deeper', (field) => {
  const nested = (depth) =>
    `[{"slot":"bar","id":"a","${field}":${'{"a":'.repeat(depth)}1${'}'.repeat(depth)}}]`;
  expect(parseOverrides(nested(100)).problems).toEqual([]);
  for (const depth of [101, 5000]) {
    const { overrides, problems } = parseOverrides(nested(depth));
    expect([overrides, problems[0].message]).toEqual([
      [],
      expect.stringContaining('more than 100 deep'),
    ]);
  }
});

test('a row gives one problem, however many unknown fields it has', () => {
  const fields = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`f${index}`, 0]));
  const { overrides, problems } = parseOverrides([{ ...GOOD, ...fields }]);
  expect([overrides, problems.map(({ message }) => message)]).toEqual([
    [GOOD],
    [expect.stringContaining('`f9` and 4990 more are unknown')],
  ]);
});
