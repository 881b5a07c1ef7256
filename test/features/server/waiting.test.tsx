// @vitest-environment node
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout as realTimer } from 'node:timers/promises';
import { version } from 'react';
import * as server from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { Bomb } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { afterData, navText, pageWith, pause, visit } from '../../support/pages.js';
import { load, openInBrowser, serve, STREAMING_RENDERERS } from '../../support/server.js';

const ssr = true;

const slowPage = (outlet, ms) =>
  pageWith(
    ({ fill, isServer }) => (
      <>
        {fill('a')}
        {afterData(
          <>
            {fill('page', { id: { of: 'page' } })}
            {fill('!')}
          </>,
          isServer,
          ms,
        )}
      </>
    ),
    { ssr, outlet: { waitFor: { of: 'page' }, ...outlet } },
  );

describe.each(STREAMING_RENDERERS)('%s', (renderer) => {
  test('waitFor puts a page that awaits data in the HTML, with its siblings', async () => {
    const browser = await visit(slowPage({ waitTimeout: 30_000 }), renderer, 'Rapage!');
    await browser.expectToSettleOn('Rapage!');
    expect(browser.keptNodes()).toBe(true);
  });

  test('after waitTimeout the outlet serves what it has, and the rest follows in the browser', async () => {
    const browser = await visit(slowPage({ waitTimeout: 10 }, 400), renderer, 'Ra');
    await browser.expectToSettleOn('Rapage!');
  });

  testAcrossFeatures(
    'overrides, conditions, keepAlive and transition are in the HTML, and hydrate cleanly',
    async () => {
      const overrides = [
        { slot: 'bar', id: 'r', order: 1 },
        { slot: 'bar', id: 'off', enabled: false },
      ];
      const page = pageWith(
        ({ fill }) => (
          <>
            {fill('a', { when: ({ row }) => row === 1 })}
            {fill('no', { when: ({ row }) => row === 2 })}
            {fill('off', { id: 'off' })}
            {fill('b')}
          </>
        ),
        {
          ssr,
          provider: { overrides, ties: 'tree' },
          outlet: { props: { row: 1 }, keepAlive: true, transition: true },
        },
      );
      const browser = await visit(page, renderer, 'abR');
      await browser.expectToSettleOn('abR');
      expect(browser.keptNodes()).toBe(true);
    },
  );
});

test('the shell never waits, the contributions so far follow it, and an abort leaves no timer', async () => {
  const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;
  const element = await load(slowPage({ waitTimeout: 60_000 }, Infinity), true);
  const before = timers();
  let html = '';
  const stream = server.renderToPipeableStream(element, {
    onShellReady: () => stream.pipe(new PassThrough()).on('data', (chunk) => (html += chunk)),
    onError: () => {},
  });
  await vi.waitFor(() => expect(html).toContain('<b>a</b>'));
  stream.abort();
  await pause(100);
  expect(timers()).toBeLessThanOrEqual(before);
});

test.each([[-1], [NaN], ['1']])('a waitTimeout of %j is refused', async (waitTimeout) => {
  allowConsole(/waitTimeout/);
  await expect(serve(slowPage({ waitTimeout }), 'web stream')).rejects.toThrow(
    /Slot "bar": `waitTimeout` .* Pass milliseconds/,
  );
});

test('error boundaries do not run on the server: neither onError nor errorFallback is used', async () => {
  allowConsole(/boom/);
  const onError = vi.fn();
  const page = pageWith(
    ({ Fill }) => (
      <Fill slot="bar">
        <Bomb />
      </Fill>
    ),
    {
      ssr,
      provider: { onError, errorFallback: 'crashed' },
      outlet: { loadingFallback: '…' },
    },
  );
  const browser = await openInBrowser(await serve(page, 'pipe when all is ready'));
  expect([browser.outletText(), onError.mock.calls]).toEqual(['R…', []]);
});

test.each(STREAMING_RENDERERS)(
  'a Fill whose content suspends is in the HTML (%s)',
  async (renderer) => {
    const page = pageWith(
      ({ Fill, isServer }) => <Fill slot="bar">{afterData('x', isServer)}</Fill>,
      { ssr },
    );
    await (await visit(page, renderer, 'Rx')).expectToSettleOn('Rx');
  },
);

describe.each(STREAMING_RENDERERS)('a registry contribution (%s)', (renderer) => {
  const pageOf = (render) =>
    pageWith(({ registry, isServer }) => void registry.add('bar', () => render(isServer)), {
      ssr,
      outlet: { loadingFallback: <i>…</i> },
    });

  test.each([
    ['in its callback', (isServer) => (isServer ? Bomb({}) : 'x')],
    ['in its content', (isServer) => (isServer ? <Bomb /> : 'x')],
  ])(
    'that throws on the server %s is reported once, and tried again in the browser',
    async (_, render) => {
      const reports = allowConsole(/boom/);
      const browser = await visit(pageOf(render), renderer, 'R…');
      expect(reports()).toHaveLength(1);
      await browser.expectToSettleOn('Rx');
    },
  );

  test('that only suspends is in the HTML', async () => {
    const { Gate, open } = createGate();
    const render = () => {
      setTimeout(open, 30);
      return Gate({ children: 'x' });
    };
    await (await visit(pageOf(render), renderer, 'Rx')).expectToSettleOn('Rx');
  });
});

test('progressiveChunkSize: Infinity keeps a large outlet in place, with no script', async () => {
  const element = await load(
    pageWith(({ fill }) => fill('x'.repeat(20_000)), { ssr }),
    true,
  );
  const html = await new Promise((resolve) => {
    const stream = server.renderToPipeableStream(element, {
      progressiveChunkSize: Infinity,
      onAllReady: () => resolve(text(stream.pipe(new PassThrough()))),
    });
  });
  expect(html).toMatch(/<nav>.*x{20000}.*<\/nav>/);
  expect(html).not.toContain('<script');
});

describe.skipIf(version.startsWith('18.'))('a prerender that is cut short', () => {
  // React has `postponed` and `resume` from 19.2.
  const testResuming = test.skipIf(!server.resumeToPipeableStream);

  async function prerender(page, schedule) {
    const { prerenderToNodeStream } = createRequire(import.meta.url)('react-dom/static');
    const element = await load(page, true);
    // Just after a timer, Node runs an immediate before it runs any new timer.
    await realTimer();
    const controller = new AbortController();
    const result = prerenderToNodeStream(element, { signal: controller.signal, onError: () => {} });
    schedule(() => controller.abort());
    const { prelude, postponed } = await result;
    return { html: await text(prelude), postponed };
  }

  async function resume(page, postponed) {
    const stream = await server.resumeToPipeableStream(await load(page, true), postponed, {
      onError: () => {},
    });
    return text(stream.pipe(new PassThrough()));
  }

  test('before any timer fires holds all that it had', async () => {
    const { html } = await prerender(
      pageWith(({ fill }) => fill('a'), { ssr }),
      setImmediate,
    );
    expect(navText(html)).toBe('Ra');
  });

  testResuming(
    'while an outlet waits for an id resumes with the contributors of both renders',
    async () => {
      const { html, postponed } = await prerender(slowPage({}, Infinity), (abort) =>
        pause(50).then(abort),
      );
      const page = slowPage({});
      const browser = await openInBrowser(html + (await resume(page, postponed)));
      expect(browser.outletText()).toBe('Rapage!');
      await browser.hydrate(page);
      await browser.expectToSettleOn('Rapage!');
    },
  );

  testResuming(
    'with timers that stand still serves a hook contribution, which could not be resumed',
    async () => {
      vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
      onTestFinished(() => vi.useRealTimers());
      const Hooked = ({ useSlot }) => void useSlot('bar', () => <b>hook</b>);
      const page = pageWith((tools) => <Hooked {...tools} />, { ssr, outlet: { waitFor: 'page' } });
      const { html, postponed } = await prerender(page, () => {});
      expect([html.includes('<b>hook</b>'), postponed]).toEqual([true, null]);
    },
  );

  testResuming('inside a Fill has that content appear in the browser', async () => {
    const pageWaiting = (ms) =>
      pageWith(
        ({ Fill, isServer }) => <Fill slot="bar">[{afterData('late', isServer, ms)}]</Fill>,
        { ssr },
      );
    const { html, postponed } = await prerender(pageWaiting(Infinity), (abort) =>
      pause(50).then(abort),
    );
    const page = pageWaiting(0);
    const browser = await openInBrowser(html + (await resume(page, postponed)));
    await browser.hydrate(page);
    await vi.waitFor(() => expect(browser.outletText()).toBe('R[late]'), { timeout: 5000 });
  });
});
