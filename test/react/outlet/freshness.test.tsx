import { act, fireEvent, screen } from '@testing-library/react';
import { memo, Profiler, StrictMode, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Fill, Slot, SlotProvider, useSlot, useSlotEntries } from 'react-ordered-slots';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Item, mount, mountBar } from '../../support/components.js';

test('the outlet is up to date in the same task as the commit, so before any paint', async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  const container = document.createElement('div');
  const root = createRoot(container);
  onTestFinished(() => {
    root.unmount();
    vi.unstubAllGlobals();
  });
  // An observer runs right after the task that changed the DOM.
  const nextPaint = (label) =>
    new Promise((resolve) => {
      const watch = { childList: true, characterData: true, subtree: true };
      new MutationObserver(() => resolve(container.textContent)).observe(container, watch);
      root.render(
        <StrictMode>
          <SlotProvider>
            <Slot name="bar" fallback="empty" />={label}
            <Item label={label} />
          </SlotProvider>
        </StrictMode>,
      );
    });
  expect(await nextPaint('a')).toBe('a=a');
  expect(await nextPaint('b')).toBe('b=b');
});

test('a new callback re-renders that contribution and nothing else', () => {
  const others = vi.fn(() => null);
  const layOut = vi.fn((entries) => entries.map((entry) => entry.element));
  const Reader = () => others(useSlotEntries('bar'));
  function Clicks() {
    const [count, setCount] = useState(0);
    useSlot('bar', () => <button onClick={() => setCount(count + 1)}>{count}</button>, {
      id: { kind: ['clicks'] },
      after: ['missing'],
      meta: { icon: <i>+</i> },
    });
    return null;
  }
  mount(
    <>
      <Slot name="bar">{layOut}</Slot>
      <Profiler id="other" onRender={others}>
        <Slot name="other" />
      </Profiler>
      <Reader />
      <Fill slot="bar">{others}</Fill>
      <Fill slot="other">{others}</Fill>
      <Clicks />
    </>,
  );
  others.mockClear();
  layOut.mockClear();
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByRole('button')).toHaveTextContent('1');
  expect(others).not.toHaveBeenCalled();
  expect(layOut).not.toHaveBeenCalled();
});

test('a sibling coming or going, or equal inline props, do not call a callback again', () => {
  const render = vi.fn(({ n }) => n);
  const page = (n, sibling) => (
    <>
      <Slot name="bar" props={{ n }} />
      <Fill slot="bar">{render}</Fill>
      {sibling && <Item label="s" order={-1} />}
    </>
  );
  const view = mount(page(1, false));
  render.mockClear();
  view.show(page(1, true));
  view.show(page(1, false));
  expect(render).not.toHaveBeenCalled();
  view.show(page(2, false));
  expect(view.text()).toBe('2');
});

test('many changes in one commit lay the outlet out as often as one change does', () => {
  const layoutsFor = (count) => {
    const layOut = vi.fn(() => null);
    const Outlet = memo(() => <Slot name="bar">{layOut}</Slot>);
    const page = (length) => [
      <Outlet key="outlet" />,
      ...Array.from({ length }, (_, index) => <Item key={index} label="" />),
    ];
    const view = mount(page(count + 1));
    layOut.mockClear();
    view.show(page(1));
    return layOut.mock.calls.length;
  };
  expect(layoutsFor(1)).toBeGreaterThan(0);
  expect(layoutsFor(200)).toBe(layoutsFor(1));
});

test('useSlotEntries gives the shown entries, and the same array until they change', () => {
  const seen = new Set();
  const Reader = () => void seen.add(useSlotEntries('bar'));
  const page = (title, hasLoser) => (
    <>
      <Reader />
      <Item label="a" id="a" order={2} meta={{ title }} />
      {hasLoser && <Item label="loser" id="a" />}
    </>
  );
  const view = mount(page('A'));
  view.show(page('A', true));
  view.show(page('B', true));
  const entry = (title) => ({ key: expect.any(String), id: 'a', order: 2, meta: { title } });
  expect([...seen]).toEqual([[], [entry('A')], [entry('B')]]);
});

describe('a component that contributes, reads and holds the outlet does not loop', () => {
  function AllAtOnce({ makeMeta, label }) {
    const entries = useSlotEntries('bar');
    useSlot('bar', ({ shown }) => `${label}${shown.count}`, { id: [label], meta: makeMeta(label) });
    return <Slot name="bar" props={{ shown: { count: entries.length }, onClick: () => {} }} />;
  }
  class Opaque {}

  test.each([
    ['data', (label) => ({ label, tags: [label] })],
    ['a function', (label) => ({ run: () => label })],
    ['an element with a handler', (label) => <b onClick={() => label} />],
    ['a class instance', () => new Map([['key', new Opaque()]])],
  ])('with inline meta that holds %s', (_, makeMeta) => {
    const page = (first) => (
      <>
        <AllAtOnce label={first} makeMeta={makeMeta} />|
        <AllAtOnce label="b" makeMeta={makeMeta} />
      </>
    );
    const view = mount(page('a'));
    expect(view.text()).toBe('a2b2|a2b2');
    view.show(page('c'));
    expect(view.text()).toBe('c2b2|c2b2');
  });

  test('and a function in meta still sees the latest state', () => {
    function Palette() {
      const [count, setCount] = useState(0);
      useSlot('commands', () => null, { meta: { run: () => setCount(count + 1) } });
      const [command] = useSlotEntries('commands');
      return <button onClick={command?.meta.run}>{count}</button>;
    }
    const view = mount(<Palette />);
    for (let clicks = 0; clicks < 7; clicks++) fireEvent.click(screen.getByRole('button'));
    expect(view.text()).toBe('7');
  });

  test('and meta that takes many rounds to settle is followed to the end', () => {
    function Climber() {
      const step = useSlotEntries('bar')[0]?.meta.step ?? 0;
      useSlot('bar', () => null, { meta: { step: Math.min(step + 1, 9), run: () => {} } });
      return step;
    }
    expect(mount(<Climber />).text()).toBe('9');
  });
});

test('a contribution can hold a contributor and an outlet of its own', async () => {
  function Later() {
    const [label, setLabel] = useState('early');
    useEffect(() => void Promise.resolve().then(() => setLabel('late')), []);
    return <Item slot="inner" label={label} />;
  }
  const view = mountBar(
    <Fill slot="bar">
      <Later />[<Slot name="inner" />]
    </Fill>,
  );
  await act(async () => {});
  expect(view.text()).toBe('[late]');
});
