import { act, fireEvent, render, screen } from '@testing-library/react';
import { Activity, startTransition, Suspense, useState } from 'react';
import { createSlotRegistry, Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { Counter, Item, mount, mountBar } from '../../support/components.js';
import { createGate } from '../../support/gate.js';

test('state, DOM nodes and focus survive a new callback, a new order and changing siblings', () => {
  const page = (order, siblings) => [
    ...[...siblings].map((label) => <Item key={label} label={label} />),
    <Fill key="counter" slot="bar" order={order}>
      {() => <Counter />}
    </Fill>,
  ];
  const view = mountBar(page(0, 'ab'));
  const button = screen.getByRole('button');
  fireEvent.click(button);
  button.focus();
  for (const [order, siblings, text] of [
    [0, 'b', 'b1'],
    [-1, 'bc', '1bc'],
    [1, 'bcd', 'bcd1'],
    [1, '', '1'],
  ]) {
    view.show(page(order, siblings));
    expect(view.text()).toBe(text);
    expect(screen.getByRole('button')).toBe(button);
    expect(button).toHaveFocus();
  }
});

test('a transition that React discards leaves no trace', async () => {
  const { Gate } = createGate();
  const registry = createSlotRegistry();
  const listener = vi.fn();
  let go;
  function App() {
    const [page, setPage] = useState('old');
    go = setPage;
    return (
      <Suspense fallback="loading">
        <Item label={page} order={page === 'old' ? 0 : 5} />
        {page === 'new' && [<Item key="a" label="extra" slot="other" />, <Gate key="b" />]}
      </Suspense>
    );
  }
  const view = mountBar(<App />, {}, { registry });
  const entries = registry.entries('bar');
  registry.subscribe('bar', listener);
  registry.subscribe('other', listener);

  await act(async () => startTransition(() => go('new')));
  expect(view.text()).toBe('old');
  await act(async () => go('old'));
  expect(view.text()).toBe('old');
  expect(registry.entries('bar')).toBe(entries);
  expect(registry.slots()).toEqual(['bar']);
  expect(listener).not.toHaveBeenCalled();
});

test('a contributor hidden by Suspense returns to its place', async () => {
  const { Gate, open } = createGate();
  const page = (isLoading) => (
    <>
      <Item label="a" />
      <Suspense>
        <Item label="b" />
        {isLoading && <Gate />}
      </Suspense>
      <Item label="c" />
    </>
  );
  const view = mountBar(page(false));
  view.show(page(true));
  expect(view.text()).toBe('ac');
  await act(open);
  expect(view.text()).toBe('abc');
});

test('content keeps its state when Suspense hides its contributor and its outlet together', async () => {
  const { Gate, open } = createGate();
  const page = (isLoading) => (
    <Suspense>
      <Fill slot="bar">
        <Counter />
      </Fill>
      <Slot name="bar" />
      {isLoading && <Gate />}
    </Suspense>
  );
  const view = mount(page(false));
  fireEvent.click(screen.getByRole('button'));
  view.show(page(true));
  await act(open);
  expect(screen.getByRole('button')).toHaveTextContent('1');
});

test.skipIf(!Activity)('a contributor hidden by Activity returns to its place', async () => {
  const page = (mode) => (
    <>
      <Activity mode={mode}>
        <Item label="a" />
      </Activity>
      <Item label="b" />
    </>
  );
  const view = mountBar(page('visible'));
  await act(async () => view.show(page('hidden')));
  expect(view.text()).toBe('b');
  await act(async () => view.show(page('visible')));
  expect(view.text()).toBe('ab');
});

test('an outlet that Suspense hid catches up with what changed meanwhile', async () => {
  const { Gate, open } = createGate();
  const page = (isLoading, labels) => (
    <>
      <Suspense>
        <Slot name="bar" />
        {isLoading && <Gate />}
      </Suspense>
      {labels.map((label, index) => (
        <Item key={index} label={label} />
      ))}
    </>
  );
  const view = mount(page(false, ['a']));
  view.show(page(true, ['a']));
  view.show(page(true, ['A', 'b']));
  await act(open);
  expect(view.text()).toBe('Ab');
});

test('when everything has unmounted, the registry holds nothing', () => {
  const registry = createSlotRegistry();
  const view = mountBar(
    [<Item key="a" label="a" id="a" />, <Item key="b" label="b" slot="other" />],
    {},
    { registry },
  );
  expect(registry.slots()).toEqual(['bar', 'other']);
  view.unmount();
  expect(registry.slots()).toEqual([]);
  expect(registry.entries('bar')).toEqual([]);
});

test('two React roots can share one registry', () => {
  const registry = createSlotRegistry();
  const host = mountBar(<Item label="host" />, {}, { registry });
  const guest = (label) => (
    <SlotProvider registry={registry}>
      <Item label={label} order={-1} />
    </SlotProvider>
  );
  const plugin = render(guest('a-'));
  expect(host.text()).toBe('a-host');
  plugin.rerender(guest('b-'));
  expect(host.text()).toBe('b-host');
  plugin.unmount();
  expect(host.text()).toBe('host');
});
