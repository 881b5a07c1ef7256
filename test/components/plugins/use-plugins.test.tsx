import { act } from '@testing-library/react';
import { Suspense, useEffect, useLayoutEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
import {
  Fill,
  PluginBoundary,
  PortalFill,
  Slot,
  SlotProvider,
  usePluginName,
  usePlugins,
  useSlot,
  useSlotEntries,
  useSlotRegistry,
} from 'react-ordered-slots';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ALL_KINDS, Bomb, mount, mountBar, visibleText } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { renderWithoutAct } from '../../support/without-act.js';

const plugin = (name, children) => <PluginBoundary key={name} name={name} children={children} />;

function Status({ names, timeout }) {
  const { isReady, plugins } = usePlugins(names && [...names], { timeout });
  return `${isReady}:${plugins.map(({ status, error }) => error?.message ?? status)}`;
}
const page = (names, ...plugins) => [<Status key="status" names={names} />, ...plugins];

function AddsInEffect({ slot, id }) {
  const registry = useSlotRegistry();
  useEffect(() => registry.add(slot, () => id, { id }).remove, [registry, slot, id]);
}
const Nested = (props) => (
  <>
    <Slot name="1" />
    <Slot name="2" />
    <Fill slot="1" children={<Fill slot="2" children={<Fill {...props} />} />} />
  </>
);

describe.each([...ALL_KINDS, ['an effect', AddsInEffect], ['a Fill two deep', Nested]])(
  'with %s',
  (_, Kind) => {
    describe.each([false, true])('and transition: %s,', (transition) => {
      test.each([true, false])(
        'it is ready only once the contribution shows (lazy: %s)',
        async (isLazy) => {
          allowConsole(/ignores an outlet's `transition`/);
          const seen = new Set();
          function Reader() {
            const [{ isReady }, entries, nav] = [
              usePlugins(['p']),
              useSlotEntries('bar'),
              useRef(null),
            ];
            useLayoutEffect(
              () =>
                void (
                  isReady && seen.add(`${entries.map(({ id }) => id)} ${nav.current.textContent}`)
                ),
            );
            return (
              <>
                <nav ref={nav} children={<Slot name="bar" transition={transition} />} />
                {String(isReady)}
              </>
            );
          }
          const { Gate, open } = createGate(!isLazy);
          let root;
          flushSync(() => {
            root = renderWithoutAct(
              <SlotProvider>
                <Reader />
                {plugin('p', <Gate children={<Kind slot="bar" id="p" children="p" />} />)}
              </SlotProvider>,
            );
          });
          // With nothing to download, that is before the paint.
          if (Kind !== AddsInEffect) expect(root.text()).toBe(isLazy ? 'false' : 'ptrue');
          open();
          await vi.waitFor(() => expect(root.text()).toBe('ptrue'));
          expect([...seen].filter((each) => !each.startsWith('p '))).toEqual([]);
          if (Kind !== PortalFill) expect([...seen]).toEqual(['p p']);
        },
      );
    });
  },
);

test('it waits for the list, then for each boundary to mount and to load or crash, and for no other', async () => {
  allowCaught(/boom/);
  const [a, b, never] = [createGate(), createGate(), createGate()];
  const plugins = [
    plugin('a', <a.Gate />),
    plugin('b', <b.Gate children={<Bomb />} />),
    plugin('unlisted', <never.Gate />),
  ];
  const view = mount(page(undefined));
  for (const [text, step] of [
    ['false:', () => view.show(page('ab'))],
    ['false:loading,loading', () => view.show(page('ab', ...plugins))],
    ['false:loading,loading', b.open],
    ['false:loading,boom', a.open],
  ]) {
    expect(view.text()).toBe(text);
    await act(async () => step());
  }
  expect(view.text()).toBe('true:loaded,boom');
});

test('an empty list is ready at once, also in a component that contributes', () => {
  function Reader() {
    useSlot('bar', () => null);
    return String(usePlugins([]).isReady);
  }
  expect(mountBar(<Reader />).text()).toBe('true');
});

test('a plugin is loading in the render in which the list gains it, and the others are not', () => {
  const seen = new Set();
  const Log = ({ names }) =>
    void seen.add(
      usePlugins([...names])
        .plugins.map(({ status }) => status)
        .join(),
    );
  const show = (names) => [<Log key="log" names={names} />, plugin('a'), plugin('b')];
  const view = mount(show('a'));
  view.show(show('ab'));
  expect([...seen]).toEqual(['loading', 'loaded', 'loaded,loading', 'loaded,loaded']);
});

test('a plugin whose boundary is beside suspended content is loading, each time', async () => {
  const [first, second] = [createGate(), createGate()];
  const beside = (Gate) =>
    page(
      'p',
      <Suspense key="beside">
        {plugin('p')}
        <Gate />
      </Suspense>,
    );
  const view = await act(async () => mount(beside(first.Gate)));
  const texts = [];
  for (const step of [first.open, () => view.show(beside(second.Gate)), second.open, () => {}]) {
    texts.push(visibleText(view.container));
    await act(async () => step());
  }
  expect(texts).toEqual(['false:loading', 'true:loaded', 'false:loading', 'true:loaded']);
});

test('the wait ends at the timeout, which a longer list does not restart, and a later plugin shows', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
  onTestFinished(() => vi.useRealTimers());
  const { Gate, open } = createGate();
  const show = (names) => [
    <Status key="status" names={names} timeout={100} />,
    plugin('a', <Gate children=" a" />),
    plugin('b'),
  ];
  const view = await act(async () => mount(show('a')));
  await act(async () => vi.advanceTimersByTime(60));
  await act(async () => view.show(show('ab')));
  expect(view.text()).toBe('false:loading,loaded');
  await act(async () => vi.advanceTimersByTime(40));
  expect(view.text()).toBe('true:timed out,loaded');
  await act(open);
  expect(view.text()).toBe('true:loaded,loaded a');
});

test.each([
  [['a'], /`names` is of type string/],
  [[[{ name: 'a' }]], /`name` is of type object/],
  [[[], { timeout: NaN }], /`timeout` is NaN/],
])('%j is refused', (args, message) => {
  allowCaught(message);
  const Reader = () => void usePlugins(...args);
  expect(() => mount(<Reader />)).toThrow(message);
});

test.each(ALL_KINDS)(
  "usePluginName names a plugin's components and its %s, but not what that wraps",
  (_, Kind) => {
    const Name = () => `[${usePluginName()}]`;
    const wrapper = (
      <Kind slot="bar" id="x" priority={1}>
        {(_, { replaced }) => (
          <>
            <Name />
            {replaced}
          </>
        )}
      </Kind>
    );
    const view = mountBar(
      <>
        <Fill slot="bar" id="x" children={<Name />} />
        {plugin(
          'p',
          <>
            {wrapper}
            <Name />
          </>,
        )}
        <Name />
      </>,
    );
    expect(view.text()).toBe('[p][undefined][p][undefined]');
  },
);

describe("a plugin's registry", () => {
  const Names = () => useSlotEntries('added').map(({ plugin }) => plugin);
  const adds = <AddsInEffect slot="added" id="x" />;

  test.each(ALL_KINDS)('has its name inside the content of %s', (_, Kind) => {
    expect(
      mountBar([<Names key="names" />, plugin('p', <Kind slot="bar" children={adds} />)]).text(),
    ).toBe('p');
  });
});
