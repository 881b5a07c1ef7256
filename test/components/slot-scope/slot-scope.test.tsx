import { act, fireEvent, render, screen } from '@testing-library/react';
import { createContext, Profiler, useContext, useState } from 'react';
import {
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  SlotScope,
  useHasOutlet,
  useSlotEntries,
  useSlotLayout,
} from 'react-ordered-slots';
import { createSlotRegistry, scopedSlot } from 'react-ordered-slots/core';
import { describe, expect, test, vi } from 'vitest';
import { Bomb, COMPONENT_KINDS, Counter, mount, mountBar } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';

vi.resetModules();
const plugin = await import('react-ordered-slots');

const Card = ({ id = undefined, slots = ['title'], children = null }) => (
  <SlotScope slots={[...slots]} id={id}>
    [<Slot name="title" />]{children}
  </SlotScope>
);

describe.each(COMPONENT_KINDS)('%s', (_, Kind) => {
  test('reaches the nearest scope that lists its slot, and passes through for any other', () => {
    const view = mountBar(
      <>
        <Slot name="title" fallback="|" />
        <Card>
          <Kind slot="title">a</Kind>
          <Kind slot="bar">toast</Kind>
          <Card children={<Kind slot="title">b</Kind>} />
          <SlotScope slots={['other']} children={<Kind slot="title">c</Kind>} />
        </Card>
        <Card children={<PluginBoundary name="p" children={<Kind slot="title">d</Kind>} />} />
      </>,
    );
    expect(view.text()).toBe('toast|[ac][b][d]');
  });

  test('keeps its state and its place when the list or the id changes', () => {
    const page = (id, slots) => (
      <>
        <Card id={id} slots={slots}>
          <Kind slot="bar" children={<Counter />} />
          <Kind slot="title">t</Kind>
        </Card>
        <Fill slot="bar">last</Fill>
      </>
    );
    const view = mountBar(page('a', ['title']));
    fireEvent.click(screen.getByRole('button'));
    for (const [id, ...slots] of [
      ['a', 'title'],
      ['b', 'title'],
      ['b', 'title', 'footer'],
    ]) {
      view.show(page(id, slots));
      expect(view.text()).toBe('1last[t]');
    }
  });
});

test('with an id, the registry, a Fill elsewhere, overrides and onError use the full name', () => {
  allowCaught(/boom/);
  const [registry, onError] = [createSlotRegistry(), vi.fn()];
  registry.add(scopedSlot('title', 7), () => 'r', { id: 'r' });
  const view = mount(
    <>
      <Card id={7} children={<Fill slot="title" id="bad" children={<Bomb />} />} />
      <Card id="8" />
      <Fill slot={scopedSlot('title', '7')} children="f" />
    </>,
    { registry, onError, errorFallback: '!', overrides: [{ slot: 'title@7', id: 'r', order: 1 }] },
  );
  expect([view.text(), registry.slots()]).toEqual(['[!fr][]', ['title@7']]);
  expect(onError.mock.calls).toEqual([
    [expect.any(Error), { slot: 'title@7', id: 'bad', componentStack: expect.any(String) }],
  ]);
});

test('the hooks that read a slot are renamed too', () => {
  let layout;
  function Reader() {
    layout = useSlotLayout('title');
    return `${useSlotEntries('title').length} ${useHasOutlet('title')}`;
  }
  const others = [{ slot: 'title', id: 'a', order: 1 }];
  const inner = <SlotScope slots={['other']} children={<Reader />} />;
  const view = mount(
    <Card id="x">
      {inner}
      <Fill slot="title" id="a" children="a" />
    </Card>,
    {
      overrides: [...others, { slot: 'title@x', id: 'a', order: 2 }],
    },
  );
  expect(view.text()).toBe('[a]1 true');
  expect(layout.setHidden('a', true)).toEqual([
    ...others,
    { slot: 'title@x', id: 'a', order: 2, enabled: false },
  ]);
  expect(layout.reset()).toEqual(others);
});

test("a scope that a child function puts around a plugin's content holds for that content", () => {
  const cards = (entries) => entries.map(({ key, element }) => <Card key={key}>{element}</Card>);
  const fill = <Fill slot="bar" children={<Fill slot="title" children="t" />} />;
  expect(mountBar(<PluginBoundary name="p" children={fill} />, { children: cards }).text()).toBe(
    '[t]',
  );
});

test('it renames for another copy, and for a plugin that knows only the protocol', () => {
  const contexts = globalThis[Symbol.for('react-ordered-slots/contexts/2')].get(createContext);
  function Older() {
    // eslint-disable-next-line react-hooks/rules-of-hooks
    const hosts = contexts.flatMap((context) => useContext(context) ?? []);
    const { parts, scope } = hosts.sort((a, b) => b.depth - a.depth)[0];
    parts.useContribution(scope, 'title', 'older', undefined, 'Fill');
    return parts.useOutlet(scope, { name: 'title' });
  }
  const view = mount(
    <Card>
      <plugin.PluginBoundary name="p" children={<Older />} />
      <plugin.SlotScope slots={['title']}>
        (<Slot name="title" />)<Fill slot="title" children="inner" />
      </plugin.SlotScope>
    </Card>,
  );
  expect(view.text()).toBe('[older]older(inner)');
});

test('a change in one of 2,000 cards renders no other', () => {
  const rendered = new Set();
  const setters = [];
  function Title({ index }) {
    const [title, setTitle] = useState('');
    setters[index] = setTitle;
    return title && <Fill slot="title">{title}</Fill>;
  }
  const view = mount(
    Array.from({ length: 2000 }, (_, index) => (
      <Profiler key={index} id={String(index)} onRender={(id) => rendered.add(id)}>
        <Card children={<Title index={index} />} />
      </Profiler>
    )),
  );
  rendered.clear();
  for (const title of ['a', 'b', '', 'c']) act(() => setters[7](title));
  expect([[...rendered], view.text().indexOf('c')]).toEqual([['7'], 15]);
});

test.each([
  [{ slots: 'title' }, '`slots` is of type string. Pass a list'],
  [{}, '`slots` is of type undefined. Pass a list'],
  [{ slots: ['a', undefined] }, "`slots[1]` is of type undefined. Pass a slot's name."],
  [{ slots: [], id: '' }, '`id` is empty. Pass a string or a finite number.'],
  [{ slots: [], id: null }, '`id` is null.'],
  [{ slots: [], id: NaN }, '`id` is NaN.'],
  [{ slots: [], id: {} }, '`id` is of type object.'],
])('the props %j are refused', (props, message) => {
  allowCaught(/<SlotScope>/);
  expect(() => mount(<SlotScope {...props} />)).toThrow(`<SlotScope>: ${message}`);
});

test('it needs a provider, and scopedSlot needs an id', () => {
  allowCaught(/needs a <SlotProvider>/);
  expect(() => render(<Card />)).toThrow('SlotScope() needs a <SlotProvider> above it.');
  expect(() => scopedSlot('title')).toThrow("scopedSlot's `id` is of type undefined.");
});

describe.each(COMPONENT_KINDS)('under a nested provider, %s', (_, Kind) => {
  const nested = (children, registry) => (
    <SlotProvider registry={registry}>
      <Kind slot="bar">a</Kind>
      <Kind slot="bar">b</Kind>
      {children}
    </SlotProvider>
  );

  test('that is cut off from an outlet above gets one warning', () => {
    const warnings = allowConsole(/Slot "bar": a nested provider .* <SlotScope/);
    const page = () => <SlotProvider>{nested()}</SlotProvider>;
    mountBar(page()).show(page());
    expect(warnings()).toHaveLength(1);
  });

  test('gets none if it has an outlet, shares the registry, or has none above', () => {
    const registry = createSlotRegistry();
    expect(mountBar(nested(<Slot name="bar" />)).text()).toBe('ab');
    expect(mountBar(nested(null, registry), {}, { registry }).text()).toBe('ab');
    expect(mount(nested()).text()).toBe('');
  });
});
