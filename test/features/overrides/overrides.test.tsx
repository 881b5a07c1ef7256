import { fireEvent, render, screen } from '@testing-library/react';
import {
  createSlotRegistry,
  Fill,
  ignoreCase,
  Slot,
  SlotProvider,
  useSlotEntries,
} from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Counter, Item, mount, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

const abc = [
  <Item key="a" label="a" id="a" />,
  <Item key="b" label="b" id="b" after="a" />,
  <Item key="c" label="c" id="c" order={1} />,
];
const inBar = (overrides) => overrides.map((override) => ({ slot: 'bar', ...override }));

test.each([
  ['an order replaces an anchor', [{ id: 'b', order: 2 }], 'acb'],
  ['an anchor replaces an order', [{ id: 'c', before: 'a' }], 'cab'],
  ['what is anchored moves along', [{ id: 'a', order: 2 }], 'cab'],
  ['an id is hidden', [{ id: 'a', enabled: false }], 'bc'],
  [
    'a later place wins',
    [
      { id: 'c', before: 'a' },
      { id: 'c', order: 5 },
    ],
    'abc',
  ],
  [
    'a later one keeps what it does not name',
    [
      { id: 'c', order: -1 },
      { id: 'c', meta: {} },
    ],
    'cab',
  ],
  [
    'a later one shows an id again',
    [
      { id: 'a', enabled: false },
      { id: 'a', enabled: true },
    ],
    'abc',
  ],
  [
    'an unknown id or slot is ignored',
    [
      { id: 'z', order: 1 },
      { slot: 'other', id: 'a', enabled: false },
    ],
    'abc',
  ],
])('%s', (_, overrides, text) => {
  expect(mountBar(abc, {}, { overrides: inBar(overrides) }).text()).toBe(text);
});

test('a stored layout cannot bring back what its contributor has disabled', () => {
  const overrides = inBar([{ id: 'admin', enabled: true }]);
  expect(mountBar(<Item label="x" id="admin" enabled={false} />, {}, { overrides }).text()).toBe(
    '',
  );
});

test("ids match by the provider's comparer, and one that it refuses is unknown", () => {
  const overrides = inBar([
    { id: 'A', enabled: false },
    { id: 7, order: 1 },
    { id: 'c', after: 7 },
  ]);
  expect(mountBar(abc, {}, { overrides, comparer: ignoreCase }).text()).toBe('bc');
});

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test('content keeps its state as overrides come and go, and useSlotEntries agrees', () => {
    const Titles = () =>
      useSlotEntries('bar').map(({ meta, order }) => ` ${meta.title}${meta.icon}${order}`);
    const page = (overrides) => (
      <SlotProvider overrides={overrides}>
        <Slot name="bar" />
        <Titles />
        <Kind slot="bar" id="count" order={-1} meta={{ title: 'Count', icon: '#' }}>
          <Counter />
        </Kind>
        <Item label="b" meta={{ title: 'B', icon: '+' }} />
      </SlotProvider>
    );
    const view = render(page());
    fireEvent.click(screen.getByRole('button'));
    view.rerender(page(inBar([{ id: 'count', order: 2, meta: { title: 'Tally' } }])));
    expect(view.container.textContent).toBe('b1 B+0 Tally#2');
    view.rerender(page(null));
    expect(view.container.textContent).toBe('1b Count#-1 B+0');
  });
});

test('an equal inline list lays no outlet out again', () => {
  const layOut = vi.fn(() => null);
  const content = [<Slot key="outlet" name="bar" children={layOut} />, ...abc];
  const page = () => (
    <SlotProvider overrides={inBar([{ id: 'a', meta: { n: 1 } }])}>{content}</SlotProvider>
  );
  const view = render(page());
  layOut.mockClear();
  view.rerender(page());
  expect(layOut).not.toHaveBeenCalled();
});

test('a shared registry is never written to', () => {
  const registry = createSlotRegistry();
  registry.add('bar', () => 'a', { id: 'a', meta: Object.freeze({ n: 1 }) });
  registry.add('bar', () => 'b');
  const before = registry.entries('bar');
  const overrides = inBar([{ id: 'a', order: 1, meta: { n: 2 } }]);
  expect(mountBar(null, {}, { registry, overrides }).text()).toBe('ba');
  expect(mountBar(null, {}, { registry }).text()).toBe('ab');
  expect(registry.entries('bar')).toBe(before);
});

test('a stored slot, id or meta key may be `__proto__`', () => {
  const overrides = JSON.parse(
    '[{"slot":"__proto__","id":"__proto__","meta":{"__proto__":{"isAdmin":true}}}]',
  );
  let meta;
  const Reader = () => void (meta = useSlotEntries('__proto__')[0]?.meta);
  mount(
    [
      <Reader key="r" />,
      <Fill key="f" slot="__proto__" id="__proto__" meta={{ a: 1 }} children="x" />,
    ],
    { overrides },
  );
  expect([Object.keys(meta), meta.isAdmin, {}.isAdmin]).toEqual([
    ['a', '__proto__'],
    undefined,
    undefined,
  ]);
});

test.each([
  [null, 'it is not an object'],
  [{ id: 'a' }, '`slot` is of type undefined. Pass a string'],
  [{ slot: 'bar' }, '`id` is of type undefined'],
  [{ slot: 'bar', id: 'a', order: '1' }, '`order` is of type string. Pass a number'],
  [{ slot: 'bar', id: 'a', before: 'b', after: 'c' }, 'both `before` and `after`'],
  [{ slot: 'bar', id: 'a', enabled: 'no' }, '`enabled` is of type string. Pass a boolean'],
  [{ slot: 'bar', id: 'a', meta: ['x'] }, '`meta` is of type object. Pass an object of fields'],
  [{ slot: 'bar', id: 'a', ordr: 1 }, '`ordr` is unknown'],
])('%j is refused by name', (override, problem) => {
  allowCaught(/overrides\[1\]/);
  const overrides = [{ slot: 'bar', id: 'b' }, override];
  expect(() => mount(null, { overrides })).toThrow(`overrides[1]: ${problem}`);
});

test('something else in place of the list is refused', () => {
  allowCaught(/`overrides`/);
  expect(() => mount(null, { overrides: '[]' })).toThrow(
    '`overrides` is of type string. Pass an array.',
  );
});
