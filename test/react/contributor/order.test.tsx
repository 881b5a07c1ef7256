import { act } from '@testing-library/react';
import { createSlotRegistry, defineSlot, Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { Item, mount, mountBar } from '../../support/components.js';

const items = (labels, options = {}) =>
  [...labels].map((label) => <Item key={label} label={label} {...options[label]} />);

test('contributions stand in ascending order, the infinities included', () => {
  const orders = { a: Infinity, b: 10, c: -Infinity, d: undefined, e: -0.5, f: Infinity, g: 9 };
  const view = mountBar(
    Object.entries(orders).map(([label, order]) => (
      <Item key={label} label={label} order={order} />
    )),
  );
  expect(view.text()).toBe('cedgbaf');
});

test('equals stand as they first rendered, a parent before its child, once each in StrictMode', () => {
  const view = mountBar(
    <>
      <Item label="a">
        <Item label="b" />
      </Item>
      <Item label="c" />
    </>,
  );
  expect(view.container.innerHTML).toBe('<span>a</span><span>b</span><span>c</span>');
});

test('equals stand after what the registry held, and before what it gets later', () => {
  const registry = createSlotRegistry();
  registry.add('bar', () => '1');
  const view = mountBar(items('a'), {}, { registry });
  act(() => void registry.add('bar', () => '2'));
  expect(view.text()).toBe('1a2');
});

test('an update does not move a contribution to the end', () => {
  const view = mountBar(items('abc'));
  view.show(items('abc', { a: { label: 'A', meta: 1 } }));
  expect(view.text()).toBe('Abc');
});

test('a contribution returns to its place after being disabled or reordered', () => {
  const view = mountBar(items('abc', { b: { enabled: false } }));
  expect(view.text()).toBe('ac');
  view.show(items('abc', { a: { order: 1 } }));
  expect(view.text()).toBe('bca');
  view.show(items('abc'));
  expect(view.text()).toBe('abc');
});

test.each([[0], [null], ['']])('enabled: %j withdraws a contribution, as false does', (enabled) => {
  expect(mountBar(items('ab', { a: { enabled } })).text()).toBe('b');
});

test('a contributor that remounts arrives anew', () => {
  const view = mountBar(items('abc'));
  view.show(items('bc'));
  view.show(items('abc'));
  expect(view.text()).toBe('bca');
});

test('a contributor can move to another slot and back', () => {
  const page = (slot) => (
    <>
      <Slot name="bar" />|<Slot name="other" />
      {items('ab', { a: { slot } })}
    </>
  );
  const view = mount(page('bar'));
  view.show(page('other'));
  expect(view.text()).toBe('b|a');
  view.show(page('bar'));
  expect(view.text()).toBe('ab|');
});

test('contributors follow the provider to a new registry', () => {
  const [first, second] = [createSlotRegistry(), createSlotRegistry()];
  second.add('bar', () => '2');
  const view = mountBar(items('ab'), {}, { registry: first });
  view.rerender(
    <SlotProvider registry={second}>
      <Slot name="bar" />
      {items('ab')}
    </SlotProvider>,
  );
  expect(view.text()).toBe('2ab');
  expect(first.slots()).toEqual([]);
});

test('a defined slot is its name, and Fill takes a node or a callback', () => {
  const Bar = defineSlot('bar');
  const view = mountBar(
    <>
      <Fill slot={Bar} order={2}>
        {({ who }) => who}
      </Fill>
      <Fill slot="bar">{0}</Fill>
    </>,
    { props: { who: 'x' } },
  );
  expect(Bar).toBe('bar');
  expect(view.text()).toBe('0x');
});
