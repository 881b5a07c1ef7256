import { render } from '@testing-library/react';
import {
  createSlotRegistry,
  Fill,
  ignoreCase,
  PortalFill,
  Slot,
  useSlot,
  useSlotEntries,
  useSlotRegistry,
} from 'react-ordered-slots';
import { beforeEach, expect, test, vi } from 'vitest';
import { AppBoundary, Item, mount, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';

const Hook = ({ use }) => void use();

beforeEach(() => allowCaught(/Slot "bar"|needs a <SlotProvider>|slot's name|not a registry/));

test.each([
  ['useSlot("bar")', <Item label="a" />],
  ['Fill("bar")', <Fill slot="bar" />],
  ['PortalFill("bar")', <PortalFill slot="bar" />],
  ['Slot("bar")', <Slot name="bar" />],
  ['useSlotEntries("bar")', <Hook use={() => useSlotEntries('bar')} />],
  ['useSlotRegistry()', <Hook use={useSlotRegistry} />],
])('%s without a provider says so', (call, element) => {
  expect(() => render(element)).toThrow(
    `${call} needs a <SlotProvider> above it. Wrap your app in one.`,
  );
});

test.each([
  ['a NaN order', <Item label="x" order={NaN} />, /Slot "bar": `order` is NaN\. Pass a number/],
  ['a string order', <Item label="x" order="1" />, /Slot "bar": `order` is of type string/],
  ['a NaN priority', <Item label="x" priority={NaN} />, /Slot "bar": `priority` is NaN/],
  ['both anchors', <Item label="x" before={0} after="" />, /Slot "bar": both .* Keep one/],
  [
    'an element as render',
    <Hook use={() => useSlot('bar', <b />)} />,
    /Slot "bar": `render` .* Pass a function/,
  ],
  ['a missing slot name', <Slot name={undefined} />, /slot's name is of type undefined/],
  [
    'an element as the child',
    <Slot name="bar">
      <b />
    </Slot>,
    /Slot "bar": .* use `fallback`/,
  ],
])('%s is refused, and the slot stays as it was', (_, element, message) => {
  const registry = createSlotRegistry();
  registry.add('bar', () => 'kept ');
  const before = registry.entries('bar');
  const view = mountBar(<AppBoundary>{element}</AppBoundary>, {}, { registry });
  expect(view.text()).toMatch(/^kept app caught/);
  expect(view.text()).toMatch(message);
  expect(registry.entries('bar')).toBe(before);
});

test('something else in place of a registry is refused', () => {
  expect(() => mount(null, { registry: {} })).toThrow(/createSlotRegistry/);
});

test('a comparer beside a registry warns once that it is ignored', () => {
  const warnings = allowConsole(/ignores `comparer`/);
  mount(null, { registry: createSlotRegistry(), comparer: ignoreCase }).show(null);
  expect(warnings()).toHaveLength(1);
});

function nest(levels, providerProps) {
  const deeper = ({ level }) =>
    level < levels ? <Slot name="bar" props={{ level: level + 1 }} /> : 'bottom';
  return mountBar(<Fill slot="bar">{deeper}</Fill>, { props: { level: 1 } }, providerProps);
}

test('outlets nest 100 deep, and no deeper', () => {
  expect(nest(100).text()).toBe('bottom');
  const onError = vi.fn();
  expect(nest(101, { onError, errorFallback: 'failed' }).text()).toBe('failed');
  expect(onError.mock.calls[0][0].message).toMatch(
    /Slot "bar": outlets are nested more than 100 deep/,
  );
});

test('a slot that shows itself twice fails instead of hanging', () => {
  const again = <Fill slot="bar">{() => <Slot name="bar" />}</Fill>;
  expect(
    mountBar(
      <>
        {again}
        {again}
      </>,
      { errorFallback: 'x' },
    ).text(),
  ).toBe('xx');
});
