// Each symptom in docs/troubleshooting.md that no other test shows, with its fix.
import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Popover } from 'radix-ui';
import { createRef, Suspense, useState } from 'react';
import { createSlotRegistry, Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TabView } from '../../stories/slots/tab-view.js';
import { AppBoundary, Bomb, Counter, Item, mount, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';
import { createGate } from '../support/gate.js';

test.each([
  ['Fill', Fill, null],
  ['PortalFill', PortalFill, 'B'],
])('a ref in a %s, after one of two outlets has gone', (_, Kind, tagName) => {
  const ref = createRef();
  const page = (hasSecond) => (
    <>
      {hasSecond && <Slot name="bar" />}
      <Kind slot="bar" children={<b ref={ref} />} />
    </>
  );
  const view = mountBar(page(true));
  view.show(page(false));
  expect(ref.current?.tagName ?? null).toBe(tagName);
});

test('under ties="tree", a Fill inside a Fill is placed where its outlet is', () => {
  const page = (order) => (
    <>
      <Slot name="outer" />
      <Item label="first" />
      <Fill slot="outer" children={<Item label="nested" order={order} />} />
    </>
  );
  const textWith = (order) => mountBar(page(order), {}, { ties: 'tree' }).text();
  expect([textWith(0), textWith(1)]).toEqual(['nestedfirst', 'firstnested']);
});

test('tree order does not reach across providers that share a registry', () => {
  const registry = createSlotRegistry();
  const provide = (children) => (
    <SlotProvider registry={registry} ties="tree" children={children} />
  );
  const page = (hasEarlier) => (
    <>
      {provide(hasEarlier && <Item label="a" />)}
      {provide([<Slot key="outlet" name="bar" />, <Item key="b" label="b" />])}
    </>
  );
  const view = render(page(false));
  view.rerender(page(true));
  expect(view.container.textContent).toBe('ba');
});

test('content that suspends shows loadingFallback, and never a fallback around the outlet', () => {
  const { Gate } = createGate();
  const page = (loadingFallback) => (
    <>
      <Suspense
        fallback="outer"
        children={<Slot name="bar" isolate={false} loadingFallback={loadingFallback} />}
      />
      <Fill slot="bar" children={<Gate />} />
    </>
  );
  expect([mount(page()).text(), mount(page('own')).text()]).toEqual(['', 'own']);
});

test("under isolate={false}, a PortalFill's error goes up its contributor's tree", () => {
  allowCaught(/boom/);
  const view = mount(
    <>
      outlet: <AppBoundary children={<Slot name="bar" isolate={false} />} />
      contributor: <AppBoundary children={<PortalFill slot="bar" children={<Bomb />} />} />
    </>,
  );
  expect(view.text()).toBe('outlet: contributor: app caught: boom');
});

test('isolate={false} does not let the error of a `when` through, but an onError that throws does', () => {
  allowConsole(/a `when` threw/);
  allowCaught(/boom/);
  const content = <Item label="a" when={Bomb} />;
  expect(mountBar(content, { isolate: false }).text()).toBe('');
  function onError(error) {
    throw error;
  }
  expect(() => mountBar(content, { isolate: false }, { onError })).toThrow('boom');
});

describe('a press on content in a Radix popover', () => {
  test.each([
    ['a Fill', Fill, false, true],
    ['a PortalFill', PortalFill, false, false],
    ['a PortalFill, if the popover has its Portal', PortalFill, true, true],
  ])('from %s', async (_, Kind, hasPortal, staysOpen) => {
    vi.stubGlobal(
      'ResizeObserver',
      class {
        observe() {}
        unobserve() {}
        disconnect() {}
      },
    );
    onTestFinished(() => vi.unstubAllGlobals());
    const content = <Popover.Content children={<Slot name="bar" />} />;
    await act(async () =>
      mount(
        <>
          <Popover.Root defaultOpen>
            <Popover.Trigger>open</Popover.Trigger>
            {hasPortal ? <Popover.Portal children={content} /> : content}
          </Popover.Root>
          <Kind slot="bar" children={<button>press</button>} />
        </>,
      ),
    );
    await userEvent.click(screen.getByText('press'));
    expect(!!screen.queryByRole('dialog')).toBe(staysOpen);
  });
});

test.each([
  ['Fill', Fill, '0'],
  ['PortalFill', PortalFill, '1'],
])('the state of a %s after it was replaced for a while', async (_, Kind, text) => {
  const page = (isReplaced) => (
    <>
      <Kind slot="bar" id="x" children={<Counter />} />
      {isReplaced && <Item label="other" id="x" priority={1} />}
    </>
  );
  const view = mountBar(page(false));
  await userEvent.click(screen.getByRole('button'));
  view.show(page(true));
  view.show(page(false));
  expect(view.text()).toBe(text);
});

test('tabs that are chosen by `key` switch without ids', async () => {
  function Tabs() {
    const [chosenKey, choose] = useState();
    const children = (entries) => [
      entries.map(({ key, meta }) => (
        <button key={key} onClick={() => choose(key)} children={meta} />
      )),
      (entries.find(({ key }) => key === chosenKey) ?? entries[0]).element,
    ];
    return <Slot name="bar" children={children} />;
  }
  const view = mount(
    <>
      <Tabs />
      <Item label="first" meta="A" />
      <Item label="second" meta="B" />
    </>,
  );
  await userEvent.click(screen.getByText('B'));
  expect(view.text()).toBe('ABsecond');
});

test('a tab that is chosen by `id` stays chosen, with its title, when a plugin wraps it', async () => {
  const page = (isWrapped) => (
    <>
      <Slot name="bar">{(entries) => <TabView entries={entries} />}</Slot>
      <Item label="first" meta={{ title: 'A' }} />
      <Item label="second" id="b" meta={{ title: 'B' }} />
      <Fill slot="bar" id="b" priority={1} inheritMeta enabled={isWrapped}>
        {(_, { replaced }) => <>({replaced})</>}
      </Fill>
    </>
  );
  const view = mount(page(false));
  await userEvent.click(screen.getByText('B'));
  view.show(page(true));
  expect(view.text()).toBe('AB(second)');
});
