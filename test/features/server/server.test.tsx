// @vitest-environment node
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { useEffect, useLayoutEffect, useState } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import * as library from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { Bomb, Counter } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import {
  afterData,
  expectToCount,
  lateInBrowser,
  pageWith,
  pause,
  visit,
} from '../../support/pages.js';
import { ALL_RENDERERS, STREAMING_RENDERERS } from '../../support/server.js';

describe.each(ALL_RENDERERS)('by default (%s)', (renderer) => {
  test('registry contributions are in the HTML, and hook contributions follow', async () => {
    const browser = await visit(
      pageWith(({ fill }) => fill('a', { order: -1 })),
      renderer,
      'R',
    );
    await browser.expectToSettleOn('aR');
    expect(browser.keptNodes()).toBe(true);
  });

  test('an outlet that hydrates late matches its HTML, whatever the registry holds by then', async () => {
    const { late, open } = lateInBrowser();
    function Plugin({ registry }) {
      useEffect(() => registry.add('bar', () => 'p').remove, [registry]);
      return null;
    }
    const page = pageWith(
      ({ fill, registry }) => (
        <>
          {fill('a')}
          <Plugin registry={registry} />
        </>
      ),
      { wrapOutlet: late },
    );
    const browser = await visit(page, renderer, 'R');
    await pause(50);
    open();
    await browser.expectToSettleOn('Rap');
    expect(browser.keptNodes()).toBe(true);
  });

  test('useSlotEntries and the keys it gives hydrate cleanly', async () => {
    const Keys = ({ useSlotEntries }) => (
      <p>
        {useSlotEntries('bar').map((entry) => (
          <i key={entry.key} id={entry.key} />
        ))}
      </p>
    );
    const browser = await visit(
      pageWith((tools) => (
        <>
          {tools.fill('a')}
          <Keys {...tools} />
        </>
      )),
      renderer,
      'R',
    );
    await browser.expectToSettleOn('Ra');
    expect(browser.root.querySelectorAll('main i')).toHaveLength(2);
  });
});

test.each([['string', false], ...STREAMING_RENDERERS.map((renderer) => [renderer, true])])(
  'PortalFill appears in the browser (%s, ssr: %s)',
  async (renderer, ssr) => {
    const page = pageWith(
      ({ PortalFill }) => (
        <PortalFill slot="bar" order={-1}>
          p
        </PortalFill>
      ),
      { ssr },
    );
    await (await visit(page, renderer, 'R')).expectToSettleOn('pR');
  },
);

describe.each(STREAMING_RENDERERS)('with ssr (%s)', (renderer) => {
  const ssr = true;

  test('an outlet above its contributors has them in the HTML, resolved, and keeps their nodes', async () => {
    const page = pageWith(
      ({ fill, Fill }) => (
        <>
          {fill('c', { after: 'b' })}
          {fill('b', { id: 'b', order: 2 })}
          {fill('loser', { id: 'b' })}
          {fill('off', { enabled: false })}
          {fill('a', { order: 1 })}
          <Fill slot="bar" id="r" priority={1}>
            {(_, { replaced }) => <b>({replaced})</b>}
          </Fill>
          <Fill slot="bar" order={3}>
            <Counter />
          </Fill>
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, '(R)abc0');
    await browser.expectToSettleOn('(R)abc0');
    await expectToCount(browser);
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contributor in its own Suspense boundary keeps its nodes and its place among equals', async () => {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ fill, isServer }) => (
        <>
          {fill('a')}
          {late(fill('b'), isServer)}
          {fill('c')}
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Rabc');
    await pause(100);
    expect(browser.outletText()).toBe('Rabc');
    open();
    await browser.expectToSettleOn('Rabc');
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contributor that streams in late appears in the browser', async () => {
    const page = pageWith(
      ({ fill, isServer }) => (
        <>
          {afterData(fill('late', { order: -1 }), isServer, 100)}
          {fill('a')}
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Ra');
    await browser.expectToSettleOn('lateRa');
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contributor may change or leave before the outlet hydrates', async () => {
    function Restless({ fill }) {
      const [isMounted, setIsMounted] = useState(false);
      (typeof window === 'undefined' ? useEffect : useLayoutEffect)(() => setIsMounted(true), []);
      return (
        <>
          {fill(isMounted ? 'new' : 'old')}
          {!isMounted && <Skeleton fill={fill} />}
        </>
      );
    }
    const Skeleton = ({ fill }) => fill('…');
    const browser = await visit(
      pageWith((tools) => <Restless {...tools} />, { ssr }),
      renderer,
      'Rold…',
    );
    const label = browser.root.querySelectorAll('nav b')[1];
    await browser.expectToSettleOn('Rnew');
    expect(label.textContent).toBe('new');
  });

  test("the outlet's parent may re-render while the outlet waits", async () => {
    const { late, open } = lateInBrowser();
    function Page({ copy: { Slot, SlotProvider }, content }) {
      const [n, setN] = useState(0);
      useEffect(() => setN(1), []);
      return (
        <SlotProvider ssr>
          <nav>
            <Slot name="bar" props={{ n }} />
          </nav>
          {content}
        </SlotProvider>
      );
    }
    const page = (copy, isServer) => (
      <Page
        copy={copy}
        content={late(<copy.Fill slot="bar">{({ n }) => <b>{n}</b>}</copy.Fill>, isServer)}
      />
    );
    const browser = await visit(page, renderer, '0');
    await pause(50);
    open();
    await browser.expectToSettleOn('1');
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contribution can hold an outlet and contributors of its own', async () => {
    const page = pageWith(
      ({ fill, Fill, Slot }) => (
        <Fill slot="bar">
          [<Slot name="inner" />]{fill('i', { slot: 'inner' })}
        </Fill>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'R[i]');
    await browser.expectToSettleOn('R[i]');
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contribution that throws on the server leaves its neighbours in the HTML', async () => {
    allowConsole(/not on the server/);
    const page = pageWith(
      ({ fill, Fill, isServer }) => (
        <>
          <Fill slot="bar">{isServer ? <Bomb message="not on the server" /> : 'x'}</Fill>
          {fill('a')}
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Ra');
    await vi.waitFor(() => expect(browser.recoverableErrors).toHaveLength(1));
    expect(browser.recoverableErrors.pop()).toMatch(/not on the server/);
    await browser.expectToSettleOn('Rxa');
    expect(browser.keptNodes()).toBe(true);
  });

  test('a contribution whose code loads late keeps its HTML, and holds up no other', async () => {
    const { Gate, open } = createGate();
    function Later({ fill }) {
      const [enabled, setEnabled] = useState(false);
      useEffect(() => setEnabled(true), []);
      return fill('z', { enabled });
    }
    const page = pageWith(
      ({ fill, Fill, isServer }) => (
        <>
          <Fill slot="bar">
            {isServer ? (
              <b>lazy</b>
            ) : (
              <Gate>
                <b>lazy</b>
              </Gate>
            )}
          </Fill>
          <Later fill={fill} />
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Rlazy');
    await browser.expectToSettleOn('Rlazyz');
    open();
    await browser.expectToSettleOn('Rlazyz');
    expect(browser.keptNodes()).toBe(true);
  });

  test('two outlets with layouts each get their own props, meta and keys', async () => {
    const page = ({ Fill, Slot, SlotProvider }) => {
      const outlet = (row) => (
        <Slot name="bar" props={{ row }}>
          {(entries) =>
            entries.map(({ key, meta, element }) => (
              <b key={key} title={key}>
                {meta}
                {element}
              </b>
            ))
          }
        </Slot>
      );
      return (
        <SlotProvider ssr>
          <nav>
            {outlet(1)}
            {outlet(2)}
          </nav>
          <Fill slot="bar" meta="m">
            {({ row }) => row}
          </Fill>
        </SlotProvider>
      );
    };
    const browser = await visit(page, renderer, 'm1m2');
    await browser.expectToSettleOn('m1m2');
    expect(browser.keptNodes()).toBe(true);
  });

  test('slot names and ids that hold quotes or markup stay text', async () => {
    const hostile = `"'></template><img src=x>]\\`;
    const page = pageWith(
      ({ fill }) => (
        <>
          {fill('b', { after: hostile })}
          {fill(hostile, { id: hostile })}
        </>
      ),
      { ssr, slot: hostile },
    );
    const browser = await visit(page, renderer, `R${hostile}b`);
    await browser.expectToSettleOn(`R${hostile}b`);
    expect([browser.root.querySelector('img'), browser.keptNodes()]).toEqual([null, true]);
  });
});

test('ssr with renderToString has the registry in the HTML, and ends with the right page', async () => {
  const browser = await visit(
    pageWith(({ fill }) => fill('a'), { ssr: true }),
    'string',
    'R',
  );
  await vi.waitFor(() => expect(browser.recoverableErrors).toHaveLength(1));
  expect(browser.recoverableErrors.pop()).toMatch(/renderToString/);
  await browser.expectToSettleOn('Ra');
});

test("concurrent requests that share a registry never see each other's content", async () => {
  const { createSlotRegistry, Fill, Slot, SlotProvider } = library;
  const registry = createSlotRegistry();
  registry.add('bar', (_, { replaced }) => <>shared;{replaced}</>, { id: 'x', priority: 1 });
  const before = registry.entries('bar');
  const request = (user) =>
    new Promise((resolve) => {
      const { Gate, open } = createGate();
      setTimeout(open, user % 7);
      const stream = renderToPipeableStream(
        <SlotProvider registry={registry} ssr>
          <Gate>
            <Slot name="bar" />
            <Fill slot="bar" id="x">{`user${user};`}</Fill>
            <Fill slot={`private${user}`}>secret</Fill>
          </Gate>
        </SlotProvider>,
        { onAllReady: () => resolve(text(stream.pipe(new PassThrough()))) },
      );
    });
  const users = [...Array(100).keys()];
  const pages = await Promise.all(users.map(request));
  expect(pages.map((html) => html.replace(/<[^>]*>/g, ''))).toEqual(
    users.map((user) => `shared;user${user};`),
  );
  expect(registry.slots()).toEqual(['bar']);
  expect(registry.entries('bar')).toBe(before);
});
