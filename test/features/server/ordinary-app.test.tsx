// @vitest-environment node
import { createContext, Suspense, useContext } from 'react';
import { describe, expect, test } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { lateInBrowser, navText, pageWith, slowOnServer, visit } from '../../support/pages.js';
import { serve, shellOf } from '../../support/server.js';

const RENDERER = 'pipe when all is ready';

describe.each([false, true, 'sync'])('ssr: %s', (ssr) => {
  test('a ContextFill is in the HTML only with `contexts`, and either keeps its place', async () => {
    const page = pageWith(
      ({ ContextFill, fill }) => {
        const Name = createContext('none');
        const Shows = () => <b>{useContext(Name)}</b>;
        return (
          <Name.Provider value="n">
            <ContextFill
              slot="bar"
              children={
                <>
                  (<Shows />)
                </>
              }
            />
            <ContextFill slot="bar" contexts={[Name]} children={<Shows />} />
            {fill('f')}
          </Name.Provider>
        );
      },
      { ssr },
    );
    const browser = await visit(page, RENDERER, ssr ? 'Rnf' : 'R');
    await browser.expectToSettleOn('R(n)nf');
    expect(browser.keptNodes()).toBe(true);
  });

  testAcrossFeatures('defaultOverrides apply in the HTML, under the overrides', async () => {
    const page = pageWith(
      ({ registry }) => ['a', 'b'].forEach((id) => registry.add('bar', () => <b>{id}</b>, { id })),
      {
        ssr,
        provider: {
          defaultOverrides: [
            { slot: 'bar', id: 'a', enabled: false, order: -1 },
            { slot: 'bar', id: 'b', enabled: false },
          ],
          overrides: [{ slot: 'bar', id: 'a', enabled: true }],
        },
      },
    );
    await (await visit(page, RENDERER, 'aR')).expectToSettleOn('aR');
  });

  test('usePlugins and useHasOutlet are false in the HTML, and turn true without a mismatch', async () => {
    const { late, open } = lateInBrowser();
    const Status = ({ usePlugins, useHasOutlet }) =>
      `${usePlugins(['p']).isReady} ${useHasOutlet('bar')}`;
    const page = pageWith(
      (tools) => (
        <>
          <Status {...tools} />
          <tools.PluginBoundary name="p" children={late(null, tools.isServer).props.children} />
        </>
      ),
      { ssr },
    );
    expect(await serve(page, RENDERER)).toContain('false false');
    const browser = await visit(page, RENDERER, 'R');
    const status = () => browser.root.querySelector('main').textContent;
    await expect.poll(status).toBe('false true');
    open();
    await expect.poll(status).toBe('true true');
    expect(browser.recoverableErrors).toEqual([]);
  });
});

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  test('scopes have their own contributions in the HTML, and hydrate', async () => {
    const page = ({ Fill, PluginBoundary, Slot, SlotProvider, SlotScope }) => (
      <SlotProvider ssr={ssr}>
        <nav>
          {[undefined, undefined, 'id'].map((id, index) => (
            <SlotScope key={index} slots={['title']} id={id}>
              [<Slot name="title" />]
              <PluginBoundary name="p" children={<Fill slot="title" children={<b>{index}</b>} />} />
            </SlotScope>
          ))}
        </nav>
      </SlotProvider>
    );
    const browser = await visit(page, RENDERER, '[0][1][2]');
    await browser.expectToSettleOn('[0][1][2]');
    expect(browser.keptNodes()).toBe(true);
  });

  test('under `suspend`, loadingFallback shows once for the whole outlet, which then hydrates', async () => {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ fill, isServer }) => (
        <>
          {fill(slowOnServer('a', isServer, 30))}
          {late(fill(slowOnServer('b', isServer, 60)), isServer)}
        </>
      ),
      { ssr, outlet: { suspend: true, loadingFallback: '…' } },
    );
    expect(navText(await shellOf(page))).toBe('…');
    const browser = await visit(page, 'pipe when the shell is ready', 'Rab');
    open();
    await browser.expectToSettleOn('Rab');
    expect(browser.keptNodes()).toBe(true);
  });
});

test("without `ssr`, the registry's content suspends to the app's boundary on the server too", async () => {
  const page = pageWith(
    ({ registry, isServer }) => {
      const content = slowOnServer(<b>a</b>, isServer, 30);
      registry.add('bar', () => content);
    },
    {
      outlet: { suspend: true },
      wrapOutlet: (outlet) => <Suspense fallback="skeleton">{outlet}</Suspense>,
    },
  );
  expect(navText(await shellOf(page))).toBe('skeleton');
  const browser = await visit(page, 'pipe when the shell is ready', 'Ra');
  await browser.expectToSettleOn('Ra');
  expect(browser.keptNodes()).toBe(true);
});
