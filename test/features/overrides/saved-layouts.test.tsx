import { useSlotEntries } from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { ALL_KINDS, Item, mountBar } from '../../support/components.js';
import format1 from './format-1.json';

const Entries = () =>
  `|${useSlotEntries('bar')
    .map(({ meta }) => meta?.title ?? meta)
    .join('')}`;
const NULLS = { order: null, before: null, after: null, enabled: null, meta: null };

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  function show(overrides, extra = {}) {
    const all = { a: { order: 10 }, b: { order: 20 }, c: { order: 30 }, ...extra };
    const content = Object.entries(all).map(([id, options]) => (
      <Kind key={id} slot="bar" id={id} meta={id} {...options} children={id} />
    ));
    const stored = overrides.map((override) => ({ slot: 'bar', ...override }));
    return mountBar([content, <Entries key="entries" />], {}, { overrides: stored }).text();
  }
  const hideB = { id: 'b', enabled: false };

  test.each([
    ['a null order is left out', [{ ...hideB, order: null }], {}, 'ac'],
    ['a row of nulls changes nothing', [{ id: 'c', ...NULLS }], {}, 'abc'],
    ['a null beside an anchor is left out', [{ id: 'c', ...NULLS, before: 'a' }], {}, 'cab'],
    ['a null `enabled` undoes nothing', [hideB, { id: 'b', ...NULLS }], {}, 'ac'],
    [
      'a lone null anchor finds the id null',
      [{ id: 'a', after: null }],
      { n: { id: null, order: 25 } },
      'bnac',
    ],
    ['two null anchors do not', [{ id: 'a', ...NULLS }], { n: { id: null, order: 25 } }, 'abnc'],
    ['a missing anchor leaves the place', [{ id: 'c', after: 'gone' }], {}, 'abc'],
    [
      'also that of an earlier override',
      [
        { id: 'c', order: 15 },
        { id: 'c', before: 'gone' },
      ],
      {},
      'acb',
    ],
    ['but not if it comes with an order', [{ id: 'c', after: 'gone', order: 15 }], {}, 'acb'],
    ['an anchor that an override hides holds its place', [hideB], { '+': { after: 'b' } }, 'a+c'],
    [
      'so does a disabled one',
      [],
      { b: { order: 20, enabled: false }, '+': { before: 'b' } },
      'a+c',
    ],
    ['also for an override', [hideB, { id: 'c', before: 'b' }], { d: { order: 25 } }, 'acd'],
    [
      'and where an override has moved it',
      [{ ...hideB, after: 'c' }],
      { '+': { after: 'b' } },
      'ac+',
    ],
    ['a neighbour with an order goes by that', [hideB], { '+': { after: 'b', order: 40 } }, 'ac+'],
  ])('%s', (_, overrides, extra, text) => {
    expect(show(overrides, extra)).toBe(`${text}|${text}`);
  });

  test('an anchor that fails its `when` holds its place', () => {
    expect(show([], { b: { order: 20, when: () => false }, '+': { after: 'b' } })).toBe('a+c|ab+c');
  });
});

test('a layout that was stored in format 1 opens whole', () => {
  const ids = { a: 'a', b: 'b', c: 'c', d: { plugin: ['d'] }, e: 'e', f: 'f', n: null };
  const content = Object.entries(ids).map(([label, id], index) => (
    <Item key={label} label={label} id={id} order={index * 10} meta={{ title: label }} />
  ));
  const view = mountBar([content, <Entries key="entries" />], {}, { overrides: format1 });
  expect(view.text()).toBe('nfbdca|nfbdcFirst');
});
