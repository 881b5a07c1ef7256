// @vitest-environment node
import { Suspense } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { Bomb, COMPONENT_KINDS, Counter } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import {
  afterData,
  expectToCount,
  lateInBrowser,
  navText,
  pageWith,
  pause,
  visit,
} from '../../support/pages.js';
import {
  ALL_RENDERERS,
  openInBrowser,
  serve,
  shellOf,
  STREAMING_RENDERERS,
} from '../../support/server.js';

const ssr = 'sync';

describe.each(ALL_RENDERERS)('%s', (renderer) => {
  test('content is in place with no script, and hydrates with its nodes', async () => {
    const page = pageWith(
      ({ fill, Fill }) => (
        <>
          {fill('b', { after: 'r' })}
          {fill('a', { order: -1 })}
          <Fill slot="bar" order={1}>
            <Counter />
          </Fill>
        </>
      ),
      { ssr, outlet: { fallback: 'none' } },
    );
    const html = await serve(page, renderer);
    expect([navText(html), html.includes('<script')]).toEqual(['aRb0', false]);
    const browser = await visit(page, renderer, 'aRb0');
    await browser.expectToSettleOn('aRb0');
    await expectToCount(browser);
    expect(browser.keptNodes()).toBe(true);
  });

  test.each(COMPONENT_KINDS.slice(0, 2))('each contribution renders once (%s)', async (_, Kind) => {
    const [own, registered] = [vi.fn(() => 'a'), vi.fn(() => 'b')];
    const page = pageWith(
      ({ registry }) => {
        registry.add('bar', registered);
        return <Kind slot="bar">{own}</Kind>;
      },
      { ssr },
    );
    expect(navText(await serve(page, renderer))).toBe('Rba');
    expect([own.mock.calls.length, registered.mock.calls.length]).toEqual([1, 1]);
  });

  test('outlets inside contributions, and inside Suspense, are in place too', async () => {
    const page = pageWith(
      ({ Fill, Slot }) =>
        ['bar', 'two', 'three'].map((slot, index, slots) => (
          <Fill key={slot} slot={slot}>
            <b>{index}</b>
            <Slot name={slots[index + 1] ?? 'empty'} fallback="." />
          </Fill>
        )),
      { ssr, wrapOutlet: (outlet) => <Suspense fallback="loading">{outlet}</Suspense> },
    );
    const html = await serve(page, renderer);
    expect([navText(html), html.includes('<script')]).toEqual(['R012.', false]);
    await (await visit(page, renderer, 'R012.')).expectToSettleOn('R012.');
  });

  test('an id that is there already costs no wait and no second render', async () => {
    const render = vi.fn(() => 'page');
    const page = pageWith(({ Fill }) => <Fill slot="bar" id="page" children={render} />, {
      ssr,
      outlet: { waitFor: 'page' },
    });
    const html = await serve(page, renderer);
    expect([navText(html), html.includes('<script')]).toEqual(['Rpage', false]);
    expect(render).toHaveBeenCalledOnce();
  });

  test('a contributor that hydrates late keeps its nodes, and a PortalFill follows', async () => {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ fill, PortalFill, isServer }) => (
        <>
          {late(fill('a'), isServer)}
          <PortalFill slot="bar" order={1} children="p" />
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, renderer, 'Ra');
    await pause(50);
    open();
    await browser.expectToSettleOn('Rap');
    expect(browser.keptNodes()).toBe(true);
  });
});

const slowPage = (outlet, ms) =>
  pageWith(
    ({ fill, isServer }) => (
      <>
        {fill('a')}
        {afterData(fill('late', { id: 'late' }), isServer, ms)}
      </>
    ),
    { ssr, outlet },
  );

test('a slow part elsewhere holds up no outlet, and the server starts no timer', async () => {
  const setTimeout = vi.spyOn(globalThis, 'setTimeout');
  const shell = await shellOf(slowPage({}, Infinity), () => setTimeout.mockClear());
  expect([navText(shell), setTimeout.mock.calls]).toEqual(['Ra', []]);
});

test('a contribution that suspends has loadingFallback in the shell, beside its neighbours', async () => {
  const { Gate } = createGate();
  const page = pageWith(
    ({ fill }) => (
      <>
        {fill(<Gate />)}
        {fill('a')}
      </>
    ),
    { ssr, outlet: { loadingFallback: '…' } },
  );
  expect(navText(await shellOf(page))).toBe('R…a');
});

test('while an outlet waits for an id, the shell has the contributions so far', async () => {
  expect(navText(await shellOf(slowPage({ waitFor: 'late' }, Infinity)))).toBe('Ra');
});

describe.each(STREAMING_RENDERERS)('%s', (renderer) => {
  test('a contributor behind something that suspends follows after hydration', async () => {
    const browser = await visit(slowPage({}), renderer, 'Ra');
    await browser.expectToSettleOn('Ralate');
    expect(browser.keptNodes()).toBe(true);
  });

  test('waitFor puts it in the HTML', async () => {
    const browser = await visit(slowPage({ waitFor: 'late' }), renderer, 'Ralate');
    await browser.expectToSettleOn('Ralate');
    expect(browser.keptNodes()).toBe(true);
  });

  test('an outlet in a part that streams in later is complete in that part', async () => {
    const wrapOutlet = (outlet, isServer) => afterData(outlet, isServer);
    const browser = await visit(
      pageWith(({ fill }) => fill('a'), { ssr, wrapOutlet }),
      renderer,
      'Ra',
    );
    await browser.expectToSettleOn('Ra');
  });

  test('a provider inside Suspense ends its stream once, and hydrates', async () => {
    const inner = pageWith(({ fill }) => fill('a'), { ssr });
    const page = (...args) => <Suspense>{inner(...args)}</Suspense>;
    await (await visit(page, renderer, 'Ra')).expectToSettleOn('Ra');
  });

  test('a contribution that throws is reported once, and its neighbours are in the HTML', async () => {
    const reports = allowConsole(/boom/);
    const page = pageWith(
      ({ fill }) => (
        <>
          {fill(<Bomb />)}
          {fill('a')}
        </>
      ),
      { ssr },
    );
    expect(navText(await serve(page, renderer))).toBe('Ra');
    expect(reports()).toHaveLength(1);
  });
});

test('any other string means true, with one warning', async () => {
  const warnings = allowConsole(/got ssr="stream", which it takes as true\. Pass "sync"/);
  const page = pageWith(({ fill }) => fill('a'), { ssr: 'stream' });
  expect(navText(await shellOf(page))).toBe('R');
  expect(warnings()).toHaveLength(1);
  expect(navText(await serve(page, 'pipe when all is ready'))).toBe('Ra');
});

test("an outlet's child function can put a title in the HTML, where useSlotEntries cannot", async () => {
  const Title = ({ useSlotEntries }) => <h2>{useSlotEntries('bar').at(-1)?.meta}</h2>;
  const page = pageWith(
    (tools) => (
      <>
        {tools.fill('a', { meta: 'Lamps' })}
        <Title {...tools} />
      </>
    ),
    { ssr, outlet: { children: (entries) => <h1>{entries.at(-1).meta}</h1> } },
  );
  expect(await serve(page, 'string')).toMatch(/<h1>Lamps<\/h1>.*<h2><\/h2>/);
});

test('a Fill inside a contribution is in the HTML of a later outlet, and follows in an earlier one', async () => {
  const page = pageWith(
    ({ fill, Fill, Slot }) => (
      <>
        <Slot name="outer" />
        <Slot name="bar" />
        <Fill slot="outer">{fill('nested')}</Fill>
      </>
    ),
    { ssr },
  );
  const browser = await openInBrowser(await serve(page, 'string'));
  expect(browser.root.textContent).toBe('RRnested');
  await browser.hydrate(page);
  await browser.expectToSettleOn('Rnested');
});
