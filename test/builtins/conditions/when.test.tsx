import { act, fireEvent, screen } from '@testing-library/react';
import { memo, useState } from 'react';
import { createSlotRegistry, Fill, Slot, useSlot, useSlotEntries } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL_KINDS,
  AppBoundary,
  Bomb,
  Counter,
  Item,
  mount,
  mountBar,
} from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';

const separated = (entries) => entries.map(({ key, element }) => <i key={key}>|{element}</i>);

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test('in an outlet that fails `when`, it leaves neither a separator nor an empty menu', () => {
    const view = mount(
      <>
        {[1, 2, 3].map((row) => (
          <Slot key={row} name="bar" props={{ row }} fallback="-" children={separated} />
        ))}
        <Kind slot="bar" when={({ row }) => row === 2}>
          {({ row }) => row}
        </Kind>
      </>,
    );
    expect(view.text()).toBe('-|2-');
  });

  test('its callback never gets props that fail it', () => {
    const render = vi.fn(({ file }) => file.name);
    const page = (file) => (
      <>
        <Slot name="bar" props={{ file }} fallback="none" isolate={false} />
        <Kind slot="bar" when={(props) => props.file !== null}>
          {render}
        </Kind>
      </>
    );
    const view = mount(page(null));
    for (const file of [{ name: 'a' }, null, { name: 'b' }]) {
      view.show(page(file));
      expect(view.text()).toBe(file?.name ?? 'none');
    }
    expect(render.mock.calls.filter(([{ file }]) => !file)).toEqual([]);
  });

  test('a new `when` takes effect with the same props', () => {
    const page = (passes) => (
      <Kind slot="bar" when={passes === undefined ? undefined : () => passes}>
        a
      </Kind>
    );
    const view = mountBar(page(true));
    for (const passes of [false, true, false, undefined]) {
      view.show(page(passes));
      expect(view.text()).toBe(passes === false ? '' : 'a');
    }
  });

  test('one that throws is reported once, and counts as false', () => {
    const onError = vi.fn();
    const page = () => (
      <Kind slot="bar" id="x" when={() => Bomb({})}>
        a
      </Kind>
    );
    const view = mountBar(page(), { fallback: 'none', errorFallback: 'crashed' }, { onError });
    view.show(page());
    expect(view.text()).toBe('none');
    expect(onError.mock.calls).toEqual([[new Error('boom'), { slot: 'bar', id: 'x' }]]);
  });
});

describe.each(ALL_KINDS.slice(0, 3))('%s, one commit behind', (_, Kind) => {
  test.each([
    ['refuse', (rows) => (props) => props.id in rows],
    ['throw on', (rows) => (props) => rows[props.id].isOpen],
  ])('keeps its state when the old `when` would %s the new props', (_, whenOf) => {
    const onError = vi.fn();
    const page = (id) => (
      <>
        <Slot name="bar" props={{ id }} />
        <Kind slot="bar" when={whenOf({ [id]: { isOpen: true } })}>
          <Counter />
        </Kind>
      </>
    );
    const view = mount(page('a'), { onError });
    fireEvent.click(screen.getByRole('button'));
    view.show(page('b'));
    expect([view.text(), onError.mock.calls]).toEqual(['1', []]);
  });
});

test('the next in line takes the id in the outlets that refuse the winner, and anchors follow', () => {
  const view = mount(
    <>
      <Slot name="bar" props={{ row: 1 }} />|<Slot name="bar" props={{ row: 2 }} />
      <Item label="a" id="x" order={-1} />
      <Item label="." />
      <Item label="B" id="x" order={1} priority={1} when={({ row }) => row === 2} />
      <Item label="!" after="x" />
    </>,
  );
  expect(view.text()).toBe('a!.|.B!');
});

test('useSlotEntries and the registry ignore it, and its subscribers do not hear of a new one', () => {
  const registry = createSlotRegistry();
  const handle = registry.add('bar', () => 'r', { when: () => false });
  const Count = () => useSlotEntries('bar').length;
  const view = mountBar(<Count />, {}, { registry });
  const listener = vi.fn();
  registry.subscribe('bar', listener);
  expect(view.text()).toBe('1');
  act(() => handle.update({ when: () => true }));
  expect([view.text(), listener.mock.calls]).toEqual(['r1', []]);
});

test('an inline one whose answers stay re-renders neither the layout nor the other contributions', () => {
  const [other, layOut] = [vi.fn(() => '.'), vi.fn(separated)];
  const Outlets = memo(() =>
    [1, 2].map((row) => <Slot key={row} name="bar" props={{ row }} children={layOut} />),
  );
  function Clicks() {
    const [count, setCount] = useState(0);
    useSlot('bar', () => <button onClick={() => setCount(count + 1)}>{count}</button>, {
      when: ({ row }) => row === 1,
    });
    return null;
  }
  const view = mount([
    <Outlets key="o" />,
    <Fill key="f" slot="bar" children={other} />,
    <Clicks key="c" />,
  ]);
  vi.clearAllMocks();
  fireEvent.click(screen.getByRole('button'));
  expect([view.text(), other.mock.calls, layOut.mock.calls]).toEqual(['|.|1|.', [], []]);
});

test("an inline one does not loop, even inside its own outlet's layout", () => {
  const children = (entries) => [
    <Item key="inner" label="b" when={() => true} />,
    ...entries.map((entry) => entry.element),
  ];
  expect(mountBar(<Item label="a" />, { children }).text()).toBe('ab');
});

test('one that is not a function is refused, and changes nothing', () => {
  allowCaught(/`when` is of type boolean/);
  const registry = createSlotRegistry();
  const handle = registry.add('bar', () => 'kept ');
  const message = 'Slot "bar": `when` is of type boolean. Pass a function, or use `enabled`.';
  expect(() => handle.update({ when: false, render: null })).toThrow(message);
  const page = (
    <AppBoundary>
      <Item label="a" when={false} />
    </AppBoundary>
  );
  expect(mountBar(page, {}, { registry }).text()).toBe(`kept app caught: ${message}`);
});

test.each(ALL_KINDS)('without onError, one that throws is logged once (%s)', (_, Kind) => {
  const logs = allowConsole(/Slot "bar": a `when` threw.*boom/s);
  const page = () => <Kind slot="bar" when={() => Bomb({})} children="a" />;
  const view = mountBar(page(), { fallback: 'none' });
  view.show(page());
  expect([view.text(), logs().length]).toEqual(['none', 1]);
});
