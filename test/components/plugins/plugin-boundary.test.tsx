import { act, fireEvent, render, screen } from '@testing-library/react';
import { lazy, useEffect, useLayoutEffect, useState } from 'react';
import { Fill, PluginBoundary, Slot, useSlotEntries } from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import {
  ALL_KINDS,
  AppBoundary,
  Bomb,
  Counter,
  Item,
  mount,
  mountBar,
} from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { copyFor } from '../../support/copies.js';
import { createGate } from '../../support/gate.js';

beforeEach(() => allowCaught(/boom|reading 'name'|`order` is of type string/));

const Plugins = () => `|${useSlotEntries('bar').map(({ plugin }) => plugin ?? '-')}`;
const throwingIn = (useSomeEffect) => () => void useSomeEffect(() => Bomb({}), []);
const infos = (onError) => onError.mock.calls.map(([, info]) => info);

test.each([
  ['reads a user that is not there', ({ user }) => <Fill slot="bar">{user.name}</Fill>],
  ['throws in an effect', throwingIn(useEffect)],
  ['throws in a layout effect', throwingIn(useLayoutEffect)],
  ['fails to download', lazy(() => Promise.reject(new Error('boom')))],
  ['gives its order as text', () => <Item label="x" order="10" />],
])('a plugin that %s fails alone, and is named', async (_, Plugin) => {
  const onError = vi.fn();
  const page = (hasPlugin) => (
    <>
      <Fill slot="bar" children={<Counter />} />
      {hasPlugin && (
        <PluginBoundary name="p" errorFallback={({ plugin }) => `${plugin} crashed`}>
          <Item label="gone" />
          <Plugin />
        </PluginBoundary>
      )}
    </>
  );
  const view = mountBar(page(false), {}, { onError });
  fireEvent.click(screen.getByRole('button'));
  await act(async () => view.show(page(true)));
  expect(view.text()).toBe('1p crashed');
  // StrictMode runs an effect twice.
  expect(onError.mock.calls.length).toBeLessThanOrEqual(2);
  expect(infos(onError)[0]).toStrictEqual({
    slot: '',
    id: undefined,
    plugin: 'p',
    componentStack: expect.any(String),
  });
});

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test('what a crashed plugin replaced returns, and it stays away until retry', () => {
    const errorFallback = ({ retry }) => (
      <Fill slot="bar" children={<a onClick={retry}>retry</a>} />
    );
    const page = (isBroken) => (
      <>
        <Item id="save" label="original" />
        <PluginBoundary name="p" errorFallback={errorFallback}>
          <Kind slot="bar" id="save" priority={1} children="replacement" />
          {isBroken && <Bomb />}
        </PluginBoundary>
        <Plugins />
      </>
    );
    const view = mountBar(page(false));
    expect(view.text()).toBe('replacement|p');
    view.show(page(true));
    view.show(page(false));
    expect(view.text()).toBe('originalretry|-,p');
    fireEvent.click(screen.getByText('retry'));
    expect(view.text()).toBe('replacement|p');
  });

  test("content and `when` that throw are reported with the plugin's name", () => {
    const onError = vi.fn();
    const view = mountBar(
      <PluginBoundary name="p">
        <Kind slot="bar" id="a" children={<Bomb />} />
        <Kind slot="bar" id="b" when={() => Bomb({})} children="b" />
        <Kind slot="bar" id="c" children="c" />
      </PluginBoundary>,
      { errorFallback: ({ plugin }) => `[${plugin}]` },
      { onError },
    );
    expect(view.text()).toBe('[p]c');
    expect(infos(onError).sort((a, b) => a.id.localeCompare(b.id))).toStrictEqual([
      { slot: 'bar', id: 'a', plugin: 'p', componentStack: expect.any(String) },
      { slot: 'bar', id: 'b', plugin: 'p' },
    ]);
  });

  test("a contributor in content belongs to that content's plugin, whoever has the outlet", () => {
    const nested = (order) => (
      <Kind slot="outer">
        <Item label="" order={order} />
      </Kind>
    );
    const view = mount(
      <>
        <PluginBoundary name="host" children={<Slot name="outer" />} />
        <PluginBoundary name="guest" children={nested(1)} />
        {nested(2)}
        <Plugins />
      </>,
    );
    expect(view.text()).toBe('|guest,-');
  });
});

test('a contribution of no plugin has no such field', () => {
  const onError = vi.fn();
  const errorFallback = vi.fn(() => null);
  const layOut = vi.fn((entries) => entries[0].element);
  mountBar(
    <Fill slot="bar" children={<Bomb />} />,
    { errorFallback, children: layOut },
    { onError },
  );
  const given = [infos(onError)[0], errorFallback.mock.lastCall[0], layOut.mock.lastCall[0][0]];
  expect(given.map((each) => 'plugin' in each)).toEqual([false, false, false]);
});

test('a plugin that is still loading holds up no one', async () => {
  const { Gate, open } = createGate();
  const view = mountBar(
    <>
      <PluginBoundary name="slow" loadingFallback="…">
        <Gate children={<Item label="a" order={-1} />} />
      </PluginBoundary>
      <PluginBoundary name="quick" children={<Item label="b" />} />
    </>,
  );
  expect(view.text()).toBe('b…');
  await act(open);
  expect(view.text()).toBe('ab');
});

test('a lazy plugin that failed loads on retry if it is made anew, as the docs say', async () => {
  const load = vi
    .fn(async () => ({ default: () => <Item label="loaded" /> }))
    .mockRejectedValueOnce(new Error('boom'));
  const first = lazy(load);
  function Reloadable() {
    const [Plugin, setPlugin] = useState(() => first);
    const errorFallback = ({ retry }) => (
      <button onClick={() => (setPlugin(() => lazy(load)), retry())} />
    );
    return <PluginBoundary name="p" errorFallback={errorFallback} children={<Plugin />} />;
  }
  const view = await act(async () => mountBar(<Reloadable />));
  await act(async () => fireEvent.click(screen.getByRole('button')));
  expect(view.text()).toBe('loaded');
});

test('a plugin with its own copy of the package is named, and so is what it adds to the registry', async () => {
  const copy = await copyFor('plugin');
  function Plugin() {
    const registry = copy.useSlotRegistry();
    copy.useSlot('bar', () => 'a');
    useEffect(() => registry.add('bar', () => 'b').remove, [registry]);
    return <copy.PluginBoundary name="inner" children={<Item label="c" order={1} />} />;
  }
  const view = mountBar([
    <PluginBoundary key="p" name="p" children={<Plugin />} />,
    <Plugins key="names" />,
  ]);
  expect(view.text()).toBe('abc|p,p,inner');
});

test('a clean-up that throws is reported, when a plugin crashes or its children are taken away', () => {
  let isArmed = false;
  const Faulty = () =>
    void useEffect(() => () => void (isArmed && Bomb({ message: 'late boom' })), []);
  const onError = vi.fn();
  const page = (content) => (
    <>
      <PluginBoundary name="crashes" errorFallback={({ error }) => error.message}>
        <Faulty />
        {!content && <Bomb />}
      </PluginBoundary>
      <PluginBoundary name="unloads" children={content} />
    </>
  );
  const view = mount(page(<Faulty />), { onError });
  isArmed = true;
  view.show(page(null));
  expect(view.text()).toBe('boom');
  expect(
    onError.mock.calls.map(([{ message }, { plugin }]) => `${plugin}: ${message}`).sort(),
  ).toEqual(['crashes: boom', 'crashes: late boom', 'unloads: late boom']);
});

test.each([
  ['while rendering', Bomb],
  ['in an effect', throwingIn(useEffect)],
])('a fallback that throws %s goes to the next boundary', (_, Fallback) => {
  const view = mount(
    <AppBoundary>
      <PluginBoundary
        name="p"
        errorFallback={<Fallback />}
        children={<Bomb message="first boom" />}
      />
    </AppBoundary>,
  );
  expect(view.text()).toBe('app caught: boom');
});

test('a new name is a new plugin, which has not crashed', () => {
  const page = (name, content) => (
    <PluginBoundary name={name} errorFallback="crashed" children={content} />
  );
  const view = mount(page('a', <Bomb />));
  view.show(page('b', 'fine'));
  expect(view.text()).toBe('fine');
});

test('the inspector names the plugin', () => {
  mountBar(
    <PluginBoundary name="spell-check">
      <Item label="a" />
      <SlotInspector />
    </PluginBoundary>,
  );
  expect(screen.getByRole('table', { name: 'bar' })).toHaveTextContent('spell-check: Item');
});

test.each([
  [undefined, 'of type undefined'],
  [7, 'of type number'],
  ['', 'empty'],
])('the name %j is refused', (name, found) => {
  const message = `<PluginBoundary>: \`name\` is ${found}. Pass the plugin's name, as a string.`;
  allowCaught(/Pass the plugin's name/);
  expect(() => mount(<PluginBoundary name={name} />)).toThrow(message);
});

test('it needs a provider', () => {
  allowCaught(/needs a <SlotProvider>/);
  expect(() => render(<PluginBoundary name="p" />)).toThrow(
    'PluginBoundary("p") needs a <SlotProvider>',
  );
});
