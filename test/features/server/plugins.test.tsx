// @vitest-environment node
import { Fragment, Suspense, useEffect, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { withoutTimeOuts } from '../../support/check-page.js';
import { Bomb, Counter } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { afterData, lateInBrowser, pageWith, visit } from '../../support/pages.js';
import { load, openInBrowser, serve } from '../../support/server.js';
import { streamOf } from '../../support/stream.js';

const RENDERER = 'pipe when all is ready';

function AfterMount({ children }) {
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  return isMounted && children;
}
const Hooked = ({ useSlot, render, ...options }) => useSlot('bar', render, options);

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  test("a plugin's replacement with no order hydrates in the place of what it replaces", async () => {
    const page = pageWith(
      ({ fill, PluginBoundary }) => (
        <>
          {fill('a', { order: 1 })}
          {fill('old', { id: 'x', order: 2 })}
          <PluginBoundary name="p">{fill('new', { id: 'x', priority: 1 })}</PluginBoundary>
        </>
      ),
      { ssr },
    );
    const browser = await visit(page, RENDERER, 'Ranew');
    await browser.expectToSettleOn('Ranew');
    expect(browser.keptNodes()).toBe(true);
  });

  test.each([
    ['adds', {}, 'Rinner', false],
    ['replaces', { id: 'r', priority: 1 }, 'inner', false],
    ['wraps', { id: 'r', priority: 1 }, 'innerR', true],
  ])(
    'a boundary inside the callback of a plugin that %s keeps its HTML',
    async (_, options, text, wraps) => {
      const { Gate, open } = createGate();
      const page = pageWith(
        ({ PluginBoundary, useSlot, isServer }) => {
          const Code = isServer ? Fragment : Gate;
          const render = (_, { replaced }) => (
            <>
              <Suspense fallback="…" children={<Code children={<b>inner</b>} />} />
              {wraps && replaced}
            </>
          );
          return (
            <PluginBoundary name="p" children={<Hooked {...{ useSlot, render, ...options }} />} />
          );
        },
        { ssr },
      );
      const browser = await visit(page, RENDERER, text);
      await browser.expectToSettleOn(text);
      open();
      await browser.expectToSettleOn(text);
      expect(browser.keptNodes()).toBe(true);
    },
  );

  test.each(['changes', 'crashes'])(
    "what a plugin's wrapper hydrated with still %s",
    async (event) => {
      allowCaught(/boom/);
      function Breakable() {
        const [isBroken, setIsBroken] = useState(false);
        return isBroken ? <Bomb /> : <button onClick={() => setIsBroken(true)}>0</button>;
      }
      function Original({ Fill }) {
        const [count, setCount] = useState(0);
        const button = <button onClick={() => setCount(count + 1)}>{count}</button>;
        return <Fill slot="bar" id="x" children={event === 'changes' ? button : <Breakable />} />;
      }
      const page = pageWith(
        ({ Fill, PluginBoundary }) => (
          <>
            <Original Fill={Fill} />
            <PluginBoundary name="p">
              <Fill
                slot="bar"
                id="x"
                priority={1}
                children={(_, { replaced }) => <b>({replaced})</b>}
              />
            </PluginBoundary>
          </>
        ),
        { ssr, provider: { errorFallback: '!' } },
      );
      const browser = await visit(page, RENDERER, 'R(0)');
      await browser.expectToSettleOn('R(0)');
      browser.root.querySelector('button').click();
      await browser.expectToSettleOn(event === 'changes' ? 'R(1)' : 'R(!)');
    },
  );

  test.each(['a node', 'a callback'])(
    'a late contributor of %s outlasts an unrelated one that mounts',
    async (kind) => {
      const { late, open } = lateInBrowser();
      const page = pageWith(
        ({ Fill, isServer }) => {
          const fill = (text) => (
            <Fill slot="bar" children={kind === 'a node' ? <b>{text}</b> : () => <b>{text}</b>} />
          );
          return (
            <>
              {late(fill('late'), isServer)}
              <AfterMount>{fill('other')}</AfterMount>
            </>
          );
        },
        { ssr },
      );
      const browser = await visit(page, RENDERER, 'Rlate');
      await browser.expectToSettleOn('Rlateother');
      open();
      await browser.expectToSettleOn('Rlateother');
      expect(browser.keptNodes()).toBe(true);
    },
  );

  describe('with no time-out to fall back on,', () => {
    async function hydrate(page) {
      const browser = await openInBrowser(await serve(page, RENDERER));
      const timers = withoutTimeOuts();
      await browser.hydrate(page);
      return { ...browser, timers };
    }

    test('a contributor whose boundary failed on the server shows once', async () => {
      allowCaught(/boom/);
      const page = pageWith(
        ({ fill, isServer }) => (
          <Suspense>
            {fill(<Counter />)}
            {isServer && <Bomb />}
          </Suspense>
        ),
        { ssr },
      );
      const browser = await hydrate(page);
      await vi.waitFor(() => expect(browser.recoverableErrors).toHaveLength(1));
      await vi.waitFor(() =>
        expect([browser.outletText(), browser.timers.size]).toEqual(['R0', 0]),
      );
      // The server's button is not live until the contributor's own has replaced it.
      await vi.waitFor(() => {
        browser.root.querySelector('nav button').click();
        expect(browser.outletText()).toMatch(/^R[1-9]\d*$/);
      }, 5000);
    });

    describe.each([
      ['on both sides', () => true],
      ['in the browser only', (isServer) => !isServer],
    ])('what a plugin replaced returns when it crashes after its Fill %s', (_, crashes) => {
      test.each([
        ['directly', (fill) => fill, {}],
        [
          'in an inner plugin',
          (fill, { PluginBoundary }) => <PluginBoundary name="inner" children={fill} />,
          {},
        ],
        ['under suspend', (fill) => fill, { suspend: true }],
        [
          'with meta that is not JSON',
          (fill) => fill,
          { children: (all) => all.map(({ element }) => element) },
        ],
      ])('%s', async (_, wrap, outlet) => {
        allowCaught(/boom/);
        const page = pageWith(
          (tools) => (
            <tools.PluginBoundary name="p">
              {wrap(tools.fill('dead', { id: 'r', priority: 1, meta: Symbol.iterator }), tools)}
              {crashes(tools.isServer) && <Bomb />}
            </tools.PluginBoundary>
          ),
          { ssr, outlet },
        );
        const browser = await hydrate(page);
        await vi.waitFor(
          () => expect([browser.outletText(), browser.timers.size]).toEqual(['R', 0]),
          5000,
        );
      });
    });

    test('a wrapper moves once the crashed plugin that gave it its order has gone', async () => {
      allowCaught(/boom/);
      const page = pageWith(
        ({ fill, Fill, PluginBoundary }) => (
          <>
            {fill('a', { order: 1 })}
            <Fill
              slot="bar"
              id="x"
              priority={1}
              children={(_, { replaced }) => <b>({replaced})</b>}
            />
            <PluginBoundary name="p">
              {fill('dead', { id: 'x', order: 2 })}
              <Bomb />
            </PluginBoundary>
          </>
        ),
        { ssr },
      );
      const browser = await hydrate(page);
      await vi.waitFor(() => expect(browser.outletText()).toBe('R()a'), 5000);
    });

    test.each(['hydration', 'the root'])('no timer outlives %s', async (end) => {
      const { late, open } = lateInBrowser();
      const browser = await hydrate(
        pageWith(({ fill, isServer }) => late(fill('a'), isServer), { ssr }),
      );
      await browser.expectToSettleOn('Ra');
      expect(browser.timers.size).toBe(1);
      await (end === 'hydration' ? open() : browser.close());
      await vi.waitFor(() => expect(browser.timers.size).toBe(0));
    });
  });

  testAcrossFeatures('the HTML has the `meta` of what shows, and no other', async () => {
    const page = pageWith(
      ({ fill, Fill }) => (
        <>
          {fill('a', { meta: { secret: 'disabled' }, enabled: false })}
          {fill('b', { meta: { secret: 'when' }, when: () => false })}
          {fill('c', { meta: { secret: 'override' }, id: 'c' })}
          {fill('d', { meta: { secret: 'hidden' }, id: 'd' })}
          <Fill slot="bar" id="d" priority={1} meta={{ secret: 'hiding' }} />
          {fill('e', { meta: { secret: 'replaced' }, id: 'e' })}
          {fill('f', { meta: { inherited: 1 }, id: 'e', priority: 1 })}
          {fill('g', { meta: { own: 1 }, id: 'e', priority: 2, inheritMeta: true })}
        </>
      ),
      {
        ssr,
        outlet: { children: (entries) => entries.map(({ element }) => element) },
        provider: { overrides: [{ slot: 'bar', id: 'c', enabled: false }] },
      },
    );
    const html = await serve(page, RENDERER);
    expect(html.match(/secret|inherited|own/g)).toEqual(['inherited', 'own']);
    await (await visit(page, RENDERER, 'Rg')).expectToSettleOn('Rg');
  });

  test('an aborted response ends, though the waiting content has something that still loads', async () => {
    // The fault needs over 500 bytes in the outlet's own boundary.
    const large = (entries) => [...entries.map(({ element }) => element), 'y'.repeat(600)];
    const Loading = () => afterData('never', true, Infinity);
    const page = pageWith(
      ({ fill }) => (
        <>
          {fill(
            <>
              {'x'.repeat(14_000)}
              <Loading />
            </>,
          )}
          {afterData(fill('!', { id: 'page' }), true, 10)}
        </>
      ),
      { ssr, outlet: { waitFor: 'page', children: large } },
    );
    const { html, faults } = await streamOf(await load(page, true), undefined, 100);
    expect([html.includes('</main>'), faults]).toEqual([true, []]);
  });
});
