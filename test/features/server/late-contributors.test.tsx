// @vitest-environment node
import {
  createContext,
  Fragment,
  startTransition,
  Suspense,
  useEffect,
  useLayoutEffect,
  useState,
  version,
} from 'react';
import { describe, expect, test, vi } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { Bomb, Counter } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { liveBytes } from '../../support/heap.js';
import { expectToCount, lateInBrowser, pageWith, pause, visit } from '../../support/pages.js';
import { openInBrowser, serve } from '../../support/server.js';

const RENDERER = 'pipe when all is ready';
const listed = (entries) =>
  entries.map(({ key, meta, element }) => (
    <i key={key} title={meta?.title}>
      {element}
    </i>
  ));
const LAYOUTS = [
  ['no child function', undefined],
  ['a child function', listed],
];

// Outside a transition, React 18 may replace any boundary that has yet to hydrate.
const THEME_UPDATES = version.startsWith('18.')
  ? [['a transition', useEffect, startTransition]]
  : [
      ['an effect', useEffect],
      ['a layout effect', useLayoutEffect],
    ];

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  describe.each(LAYOUTS)('with %s', (_, children) => {
    test.each(THEME_UPDATES)(
      'a theme that is set in %s costs no node, no typed text and no focus',
      async (_, useSomeEffect, update = (setState) => setState()) => {
        const themes = [createContext(), createContext()];
        function Themed({ isServer, children }) {
          // React warns when two of its renderers provide one context.
          const Theme = themes[Number(isServer)];
          const [theme, setTheme] = useState('light');
          (isServer ? useEffect : useSomeEffect)(() => update(() => setTheme('dark')), []);
          return <Theme.Provider value={theme}>{children}</Theme.Provider>;
        }
        const inner = pageWith(
          ({ fill, PluginBoundary }) => (
            <>
              <PluginBoundary name="search">{fill(<input />)}</PluginBoundary>
              <Suspense>{fill('crumb', { meta: { title: 'A crumb' } })}</Suspense>
              {fill('!')}
            </>
          ),
          { ssr, outlet: { children } },
        );
        const page = (copy, isServer) => (
          <Themed isServer={isServer}>{inner(copy, isServer)}</Themed>
        );
        const browser = await openInBrowser(await serve(page, RENDERER));
        const nodes = [...browser.root.querySelectorAll('nav b')];
        const input = browser.root.querySelector('input');
        input.value = 'typed';
        input.focus();
        await browser.hydrate(page);
        await browser.expectToSettleOn('Rcrumb!');
        expect(nodes.filter((node) => !node.isConnected).map((node) => node.outerHTML)).toEqual([]);
        expect([input.value, input.ownerDocument.activeElement === input]).toEqual(['typed', true]);
      },
    );

    test('the others are live while one is late, and it keeps its nodes and its place', async () => {
      const { late, open } = lateInBrowser();
      const page = pageWith(
        ({ fill, Fill, isServer }) => (
          <>
            {fill('a')}
            {late(fill('late', { meta: { title: 'Late' } }), isServer)}
            <Fill slot="bar" children={<Counter />} />
          </>
        ),
        { ssr, outlet: { children } },
      );
      const browser = await visit(page, RENDERER, 'Ralate0');
      await browser.expectToSettleOn('Ralate0');
      browser.root.querySelector('nav button').click();
      await browser.expectToSettleOn('Ralate1');
      open();
      await browser.expectToSettleOn('Ralate1');
      expect(browser.keptNodes()).toBe(true);
    });
  });
});

testAcrossFeatures.each(['arrival', 'tree'])(
  'what a late contributor hides, wraps or anchors stays so meanwhile (ties: %s)',
  async (ties) => {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ fill, Fill, isServer }) => (
        <>
          {fill('hidden', { id: 'h' })}
          {late(
            <>
              <Fill slot="bar" id="h" priority={1} />
              <Fill slot="bar" id="r" priority={1}>
                {(_, { replaced }) => <b>({replaced})</b>}
              </Fill>
              {fill('anchor', { id: { of: 'plugin' }, order: Infinity })}
              {fill('never', { when: () => false })}
              {fill('tie')}
            </>,
            isServer,
          )}
          {fill('+', { after: { of: 'plugin' } })}
          <Fill slot="bar" children={<Counter />} />
        </>
      ),
      { ssr: 'sync', provider: { ties } },
    );
    const browser = await visit(page, RENDERER, '(R)tie0anchor+');
    await browser.expectToSettleOn('(R)tie0anchor+');
    open();
    await browser.expectToSettleOn('(R)tie0anchor+');
    await expectToCount(browser);
    expect(browser.keptNodes()).toBe(true);
  },
);

test('an outlet waits for a late contributor whose meta JSON cannot carry, and keeps its nodes', async () => {
  const { late, open } = lateInBrowser();
  const children = (entries) =>
    entries.map(({ key, meta, element }) => (
      <i key={key}>
        {meta?.icon}
        {element}
      </i>
    ));
  const page = pageWith(
    ({ fill, isServer }) => late(fill('a', { meta: { icon: <b>*</b> } }), isServer),
    { ssr: 'sync', outlet: { children } },
  );
  const browser = await visit(page, RENDERER, 'R*a');
  await pause(50);
  open();
  await browser.expectToSettleOn('R*a');
  expect(browser.keptNodes()).toBe(true);
});

testAcrossFeatures(
  'tree order outlasts an outlet that hydrates late with another order in its HTML',
  async () => {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ fill, isServer }) => {
        // The server renders this one last, because it suspends.
        let isReady = !isServer;
        function First() {
          if (isReady) return fill('a');
          isReady = true;
          throw { then: (retry) => retry() };
        }
        return (
          <>
            <First />
            {fill('b')}
          </>
        );
      },
      { ssr: true, provider: { ties: 'tree' }, wrapOutlet: late },
    );
    const browser = await visit(page, RENDERER, 'Rba');
    await pause(50);
    open();
    await browser.expectToSettleOn('Rab');
  },
);

test('a second outlet hydrates late with the first callback, even after a garbage collection', async () => {
  const { late, open } = lateInBrowser();
  function Updating({ useSlot }) {
    const [label, setLabel] = useState('old');
    useEffect(() => setLabel('new'), []);
    useSlot('bar', () => <b>{label}</b>);
    return null;
  }
  const page = pageWith(
    ({ Slot, useSlot, isServer }) => (
      <>
        <Updating useSlot={useSlot} />
        {late(<Slot name="bar" />, isServer)}
      </>
    ),
    { ssr: 'sync' },
  );
  const browser = await visit(page, RENDERER, 'Rold');
  await browser.expectToSettleOn('Rnew');
  liveBytes();
  open();
  await vi.waitFor(() => expect(browser.root.textContent).toBe('RnewRnew'));
  expect(browser.recoverableErrors).toEqual([]);
});

test('a component that sets state while it renders hydrates as it ended up', async () => {
  function Derived({ useSlot, useSlotEntries }) {
    const [label, setLabel] = useState('first');
    if (label === 'first') setLabel('second');
    useSlot('bar', () => <b>{label}</b>);
    return useSlotEntries('bar').length;
  }
  const page = pageWith(
    (tools) => (
      <>
        {tools.fill('a')}
        <Suspense children={<Derived {...tools} />} />
      </>
    ),
    { ssr: 'sync' },
  );
  const browser = await visit(page, RENDERER, 'Rasecond');
  await browser.expectToSettleOn('Rasecond');
  expect(browser.keptNodes()).toBe(true);
});

testAcrossFeatures.each([true, 'sync'])(
  'a plugin that throws on the server leaves the rest whole, and is named in the browser (ssr: %s)',
  async (ssr) => {
    allowCaught(/boom/);
    const onError = vi.fn();
    const page = pageWith(
      ({ fill, PluginBoundary }) => (
        <>
          <PluginBoundary name="bad" children={<Bomb />} />
          <PluginBoundary name="good" children={fill('b', { id: 'b' })} />
          {fill('a')}
          <PluginBoundary name="moved" children={fill('c', { id: 'c' })} />
        </>
      ),
      {
        ssr,
        provider: { onError, ties: 'tree', overrides: [{ slot: 'bar', id: 'c', order: -1 }] },
      },
    );
    const browser = await visit(page, RENDERER, 'cRba');
    await vi.waitFor(() =>
      expect(onError).toHaveBeenCalledWith(expect.any(Error), {
        slot: '',
        id: undefined,
        plugin: 'bad',
        componentStack: expect.any(String),
      }),
    );
    browser.recoverableErrors.splice(0);
    await browser.expectToSettleOn('cRba');
    expect(browser.keptNodes()).toBe(true);
  },
);

testAcrossFeatures('useSlotLayout hydrates without a mismatch', async () => {
  const Layout = ({ useSlotLayout }) =>
    useSlotLayout('bar').entries.map(({ id, hidden }) => `${id} ${hidden};`);
  const page = pageWith(
    (tools) => (
      <>
        {tools.fill('a', { id: 'a' })}
        <Layout {...tools} />
      </>
    ),
    {
      ssr: 'sync',
      provider: { overrides: [{ slot: 'bar', id: 'r', enabled: false }] },
    },
  );
  const browser = await visit(page, RENDERER, 'a');
  await browser.expectToSettleOn('a');
  expect(browser.root.querySelector('main').textContent).toBe('r true;a false;');
});

testAcrossFeatures.each([false, true, 'sync'])(
  'a layout that is loaded in an effect reorders the HTML (ssr: %s)',
  async (ssr) => {
    function App({ copy: { Slot, SlotProvider }, registry }) {
      const [overrides, setOverrides] = useState([]);
      useEffect(() => setOverrides([{ slot: 'bar', id: 'a', order: 1 }]), []);
      return (
        <SlotProvider
          {...{ ssr, registry, overrides }}
          children={
            <nav>
              <Slot name="bar" />
            </nav>
          }
        />
      );
    }
    const { Gate, open } = createGate();
    const page = (copy, isServer) => {
      const registry = copy.createSlotRegistry();
      const Code = isServer ? Fragment : Gate;
      for (const id of 'ab')
        registry.add(
          'bar',
          () => (
            <Code>
              <b>{id}</b>
            </Code>
          ),
          { id },
        );
      return <App copy={copy} registry={registry} />;
    };
    const browser = await visit(page, RENDERER, 'ab');
    await pause(50);
    open();
    await browser.expectToSettleOn('ba');
    expect(browser.keptNodes()).toBe(true);
  },
);
