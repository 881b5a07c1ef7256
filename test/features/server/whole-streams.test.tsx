// @vitest-environment node
import { createRequire } from 'node:module';
import { text } from 'node:stream/consumers';
import { Suspense, useState, version } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { isFaultOfReact, openWholeStream } from '../../support/check-page.js';
import { allowConsole } from '../../support/console.js';
import { createGate, createLazy } from '../../support/gate.js';
import { afterData, pageWith, pause } from '../../support/pages.js';
import { load, openInBrowser, serve, shellOf, STREAMING_RENDERERS } from '../../support/server.js';

const HAS_THE_FAULT = /^(18\.|19\.[012]\.)/.test(version);
const textOf = (html) => html.replace(/<script.*?<\/script>|<[^>]*>/gs, '');
const Bold = ({ children }) => <b>{children}</b>;

const streamedText = async (page) =>
  (await openWholeStream(await load(page, true))).root.querySelector('main, nav').textContent;

describe.each([
  ['in the shell', (outlet) => outlet],
  ['inside a boundary', (outlet) => <Suspense>{outlet}</Suspense>],
])('content with a boundary of its own streams whole, with its outlet %s', (_, wrapOutlet) => {
  const content = () => afterData('lazy', true, 50);

  test('from the registry', async () => {
    const page = pageWith(({ registry }) => void registry.add('bar', content), {
      ssr: true,
      wrapOutlet,
    });
    expect(await streamedText(page)).toBe('Rlazy');
  });

  test.each([true, 'sync'])('from a Fill under waitFor (ssr: %s)', async (ssr) => {
    const page = pageWith(
      ({ fill }) => (
        <>
          {fill(content())}
          {afterData(fill('!', { id: 'page' }), true, 10)}
        </>
      ),
      { ssr, wrapOutlet, outlet: { waitFor: 'page' } },
    );
    expect(await streamedText(page)).toBe('Rlazy!');
  });
});

describe('a component from the registry, while its outlet waits,', () => {
  const page = pageWith(({ registry }) => void registry.add('bar', () => <Bold>c</Bold>), {
    ssr: true,
    outlet: { loadingFallback: '…' },
  });

  test('is not in the shell, where React could not replace it safely', async () => {
    expect(textOf(await shellOf(page))).toBe('R…');
  });

  test('is not in the HTML of renderToString either, which nothing tells from a stream', async () => {
    expect(textOf(await serve(page, 'string'))).toBe('R…');
  });

  test('is not in the shell because of a name in the call stack', async () => {
    vi.spyOn(Error, 'prepareStackTrace').mockReturnValue('at render (renderToString.cjs)');
    expect(textOf(await shellOf(page))).toBe('R…');
  });
});

test.each([true, 'sync'])(
  'a lazy page and a lazy footer may resolve in one tick (ssr: %s)',
  async (ssr) => {
    const page = ({ Fill, Slot, SlotProvider }) => {
      const Lazy = createLazy();
      return (
        <SlotProvider ssr={ssr}>
          <main>
            <Suspense>
              <Lazy>
                <Slot name="bar" />
                <Fill slot="bar">a</Fill>
              </Lazy>
            </Suspense>
            <Lazy>footer</Lazy>
          </main>
        </SlotProvider>
      );
    };
    expect(await streamedText(page)).toBe('afooter');
  },
);

test('plain React breaks its stream before 19.3 if that page has a boundary of its own, unless it is piped later', async () => {
  async function isWhole(whenToPipe) {
    const Lazy = createLazy();
    const { Gate: Slow, open } = createGate();
    const slow = <Suspense children={<Suspense children={<Slow>a</Slow>} />} />;
    const page = (
      <main>
        <Suspense children={<Lazy children={<p>{slow}</p>} />} />
        <Lazy>footer</Lazy>
      </main>
    );
    const pipeThenOpen = (pipe) =>
      whenToPipe(() => {
        pipe();
        setTimeout(open);
      });
    return openWholeStream(page, pipeThenOpen).then(
      () => true,
      (error) => (isFaultOfReact(error) ? false : error),
    );
  }
  expect(await isWhole((pipe) => pipe())).toBe(!HAS_THE_FAULT);
  expect(await isWhole(queueMicrotask)).toBe(true);
});

describe.each(STREAMING_RENDERERS)(
  'under "sync", content is in place with no script (%s)',
  (renderer) => {
    const nested = ({ Fill, Slot }) => (
      <>
        <Slot name="1" />
        {[1, 2, 3, 4].map((level) => (
          <Fill key={level} slot={`${level}`}>
            {level}
            <Slot name={`${level + 1}`} />
          </Fill>
        ))}
      </>
    );
    const expectInPlace = async (page) => {
      const html = await serve(page, renderer);
      expect([textOf(html), html.includes('<script')]).toEqual(['1234', false]);
    };

    test('in a lazy layout', () =>
      expectInPlace((copy) => {
        const Layout = createLazy();
        return <copy.SlotProvider ssr="sync" children={<Layout>{nested(copy)}</Layout>} />;
      }));

    test('under a provider that is inside a contribution', () =>
      expectInPlace((copy) => (
        <copy.SlotProvider ssr="sync">
          <copy.Slot name="outer" />
          <copy.Fill slot="outer">
            <copy.SlotProvider ssr="sync">{nested(copy)}</copy.SlotProvider>
          </copy.Fill>
        </copy.SlotProvider>
      )));
  },
);

test.skipIf(version.startsWith('18.')).each([3, 12])(
  'a prerender under "sync" has a contributor under %i boundaries',
  async (depth) => {
    const { prerenderToNodeStream } = createRequire(import.meta.url)('react-dom/static');
    const bury = (inner) => <Suspense>{inner}</Suspense>;
    const page = pageWith(({ fill }) => Array.from({ length: depth }).reduce(bury, fill('a')), {
      ssr: 'sync',
    });
    const { prelude } = await prerenderToNodeStream(await load(page, true));
    expect(textOf(await text(prelude))).toBe('Ra');
  },
);

test('a Fill two contributions deep is missing from a later outlet, as the docs say', async () => {
  const page = pageWith(
    ({ fill, Fill, Slot }) => (
      <>
        <Slot name="1" />
        <Slot name="bar" />
        <Fill slot="1">
          <Slot name="2" />
          {fill('one')}
        </Fill>
        <Fill slot="2">{fill('two')}</Fill>
      </>
    ),
    { ssr: 'sync' },
  );
  expect(textOf(await serve(page, 'string'))).toBe('RRone');
});

test('renderToStaticMarkup has the content, and keeps the template', async () => {
  const element = await load(
    pageWith(({ fill }) => fill('a'), { ssr: 'sync' }),
    true,
    'string',
  );
  expect(renderToStaticMarkup(element)).toMatch(
    /^<nav><b>R<\/b><b>a<\/b><template [^>]*><\/template><\/nav>/,
  );
});

test('plain React 18 reports a mismatch for the sibling of what suspends as it hydrates, once another boundary mounts', async () => {
  allowConsole(/Hydration failed/);
  let mountBoundary;
  function NewBoundary() {
    const [isMounted, setIsMounted] = useState(false);
    mountBoundary = () => setIsMounted(true);
    return isMounted && <Suspense />;
  }
  const page = (_, isServer) => {
    const { Gate } = createGate(isServer);
    return (
      <nav>
        <Suspense>
          <Gate children={<i>late</i>} />
          <b>sibling</b>
        </Suspense>
        <NewBoundary />
      </nav>
    );
  };
  const browser = await openInBrowser(await serve(page, 'pipe when all is ready'));
  await browser.hydrate(page);
  await pause(100);
  mountBoundary();
  await pause(20);
  await expect.poll(() => browser.recoverableErrors.length > 0).toBe(version.startsWith('18.'));
});
