// @vitest-environment node
import { startTransition, Suspense, useEffect, useState, useTransition } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { Bomb, Counter } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { liveBytes } from '../../support/heap.js';
import { lateInBrowser, pageWith, pause, visit } from '../../support/pages.js';

const RENDERER = 'pipe when all is ready';
const ssr = true;
const renderA = () => <b>a</b>;

/** A counter whose state is in its contributor, so that it counts only while the outlet is live. */
function Tally({ useSlot }) {
  const [count, setCount] = useState(0);
  useSlot('bar', () => <button onClick={() => setCount(count + 1)}>{count}</button>);
  return null;
}

async function expectOneClickToCount(browser, text) {
  await vi.waitFor(() => expect(browser.root.querySelectorAll('nav [data-keys]').length).toBe(0), {
    timeout: 700,
  });
  browser.root.querySelector('nav button').click();
  await vi.waitFor(() => expect(browser.outletText()).toBe(text));
}

describe('while an action that began on mount is pending', () => {
  function Busy() {
    useEffect(() => startTransition(async () => void (await pause(2000))), []);
    return null;
  }
  const content = (tools) => [<Busy key="busy" />, <Tally key="tally" {...tools} />];

  test('a hydrated outlet is live', async () => {
    await expectOneClickToCount(await visit(pageWith(content, { ssr }), RENDERER, 'R0'), 'R1');
  });

  test('a click counts even if the action holds React back from hydrating by itself', async () => {
    function Pending() {
      const [, startAction] = useTransition();
      useEffect(() => startAction(async () => void (await pause(3000))), []);
      return null;
    }
    const page = pageWith(
      (tools) => [<Pending key="pending" />, <Tally key="tally" {...tools} />],
      { ssr },
    );
    const browser = await visit(page, RENDERER, 'R0');
    await pause(200);
    browser.root.querySelector('nav button').click();
    await vi.waitFor(() => expect(browser.outletText()).toBe('R1'));
  });

  test('an outlet inside Suspense fills, without ssr', async () => {
    const wrapOutlet = (outlet) => <Suspense>{outlet}</Suspense>;
    const browser = await visit(pageWith(content, { wrapOutlet }), RENDERER, 'R');
    await vi.waitFor(() => expect(browser.outletText()).toBe('R0'));
  });
});

test('a contribution whose code is loading keeps its HTML, while its siblings get clicks and new props', async () => {
  const { Gate, open } = createGate();
  let setN;
  function Host({ Slot }) {
    const [n, set] = useState(0);
    setN = set;
    return <Slot name="bar" props={{ n }} loadingFallback={<i>…</i>} />;
  }
  const page = ({ Fill, SlotProvider, ...tools }, isServer) => {
    const Code = isServer ? ({ children }) => children : Gate;
    return (
      <SlotProvider ssr>
        <nav>
          <Host {...tools} />
        </nav>
        <Fill slot="bar">
          {({ n }) => (
            <Code>
              <b>{`lazy${n} `}</b>
            </Code>
          )}
        </Fill>
        <Fill slot="bar">{({ n }) => `n${n} `}</Fill>
        <Tally {...tools} />
      </SlotProvider>
    );
  };
  const browser = await visit(page, RENDERER, 'lazy0 n0 0');
  await expectOneClickToCount(browser, 'lazy0 n0 1');
  await pause(50);
  setN(1);
  await browser.expectToSettleOn('lazy0 n1 1');
  open();
  await browser.expectToSettleOn('lazy1 n1 1');
  expect(browser.keptNodes()).toBe(true);
});

test('a contributor whose boundary failed on the server does not leave the outlet dead', async () => {
  allowConsole(/browser only/);
  const page = pageWith(
    ({ fill, Fill, isServer }) => (
      <>
        <Fill slot="bar">
          <Counter />
        </Fill>
        <Suspense>
          {fill('x')}
          {isServer && <Bomb message="browser only" />}
        </Suspense>
      </>
    ),
    { ssr },
  );
  const browser = await visit(page, RENDERER, 'R0x');
  const button = browser.root.querySelector('nav button');
  await expectOneClickToCount(browser, 'R1x');
  expect(button.isConnected).toBe(true);
  expect(browser.recoverableErrors).toEqual([expect.stringContaining('browser only')]);
});

test.each([true, false])(
  "the first page's closures and removed plugins are freed (ssr: %s)",
  async (isSsr) => {
    const held = [];
    const closure = (isServer, label) => {
      const data = { label };
      if (!isServer) held.push(new WeakRef(data));
      return () => <b>{data.label}</b>;
    };
    function FirstPage({ useSlot, isServer }) {
      const [isMounted, setIsMounted] = useState(false);
      useEffect(() => setIsMounted(true), []);
      const create = isMounted ? () => renderA : closure;
      useSlot('bar', create(isServer, 'a'), { meta: create(isServer) });
      return null;
    }
    let navigate;
    const handles = [];
    function Router({ children }) {
      const [isFirst, setIsFirst] = useState(true);
      navigate = () => setIsFirst(false);
      return isFirst && children;
    }
    const page = pageWith(
      ({ useSlot, registry, isServer }) => {
        // In development, the comments around hydrated content hold on to it, so no outlet shows this.
        handles.push(registry.add('elsewhere', closure(isServer, 'p')));
        return (
          <Router>
            <FirstPage useSlot={useSlot} isServer={isServer} />
          </Router>
        );
      },
      { ssr: isSsr },
    );
    const browser = await visit(page, RENDERER, isSsr ? 'Ra' : 'R');
    await browser.expectToSettleOn('Ra');
    navigate();
    handles.splice(0).forEach((handle) => handle.remove());
    await browser.expectToSettleOn('R');
    // A WeakRef holds its target until the task ends.
    await vi.waitFor(async () => {
      liveBytes();
      expect(held.filter((reference) => reference.deref())).toEqual([]);
    });
  },
);

testAcrossFeatures(
  'a provider that re-renders with inline props leaves HTML that has yet to hydrate alone',
  async () => {
    const { late, open } = lateInBrowser();
    function App({ SlotProvider, children }) {
      const [, setIsMounted] = useState(false);
      useEffect(() => setIsMounted(true), []);
      return (
        <SlotProvider errorFallback={() => 'crashed'} onError={() => {}} overrides={[]}>
          <nav>{children}</nav>
        </SlotProvider>
      );
    }
    const page = (copy, isServer) => <App {...copy}>{late(<b>unrelated</b>, isServer)}</App>;
    const browser = await visit(page, RENDERER, 'unrelated');
    // React 18 puts off showing a fallback for a moment.
    await pause(700);
    expect(browser.outletText()).toBe('unrelated');
    open();
    await browser.expectToSettleOn('unrelated');
    expect(browser.keptNodes()).toBe(true);
  },
);

describe.each([true, false])('a registry contribution is reported once (ssr: %s)', (isSsr) => {
  let throws = 0;
  test.each([
    ['everywhere', () => Bomb({})],
    ['in the browser', (isServer) => !isServer && <Bomb />],
    ['with a new message each time', () => <Bomb message={`boom ${throws++}`} />],
  ])('if it throws %s', async (_, render) => {
    allowCaught(/boom/);
    const onError = vi.fn();
    const page = pageWith(
      ({ registry, fill, isServer }) => {
        registry.add('bar', () => render(isServer));
        return fill('a');
      },
      { ssr: isSsr, provider: { onError, errorFallback: 'x' }, outlet: { props: { row: {} } } },
    );
    const browser = await visit(page, 'pipe when the shell is ready', isSsr ? 'Ra' : 'R');
    await vi.waitFor(() => expect(browser.outletText()).toBe('Rxa'));
    await pause(100);
    expect(onError).toHaveBeenCalledOnce();
  });
});
