// @vitest-environment node
import { describe, expect, test, vi } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { allowConsole } from '../../support/console.js';
import { afterData, pageWith, pause, slowOnServer, visit } from '../../support/pages.js';
import { ALL_RENDERERS, openInBrowser, serve, STREAMING_RENDERERS } from '../../support/server.js';

// A script of the page that throws fails these tests.
describe.each(STREAMING_RENDERERS)('%s', (renderer) => {
  describe.each([true, 'sync'])('ssr: %s', (ssr) => {
    test.each([
      ['a Fill', undefined],
      ['a Fill', 'page'],
      ['the registry', undefined],
      ['the registry', 'page'],
    ])(
      'content from %s that loads after its outlet streams cleanly (waitFor: %s)',
      async (source, waitFor) => {
        const page = pageWith(
          ({ Fill, registry, fill, isServer }) => {
            const content = slowOnServer('lazy', isServer, 150);
            if (source === 'the registry') registry.add('bar', () => content);
            return (
              <>
                {source === 'a Fill' && <Fill slot="bar">{content}</Fill>}
                {waitFor && afterData(fill('!', { id: 'page' }), isServer, 30)}
              </>
            );
          },
          { ssr, outlet: { waitFor } },
        );
        const text = waitFor ? 'Rlazy!' : 'Rlazy';
        await (await visit(page, renderer, text)).expectToSettleOn(text);
      },
    );
  });

  test.each([false, true, 'sync'])(
    '30 nested outlets of 600 bytes are in the HTML (ssr: %s)',
    async (ssr) => {
      const filler = 'x'.repeat(600);
      const page = pageWith(
        ({ registry, Slot }) => {
          registry.add('bar', () => <Slot name="level1" />);
          for (let level = 1; level <= 30; level++) {
            registry.add(`level${level}`, () => (
              <div>
                {filler}
                <Slot name={`level${level + 1}`} />
              </div>
            ));
          }
        },
        { ssr },
      );
      const browser = await openInBrowser(await serve(page, renderer));
      expect(browser.outletText()).toBe(`R${filler.repeat(30)}`);
    },
  );

  test('under ssr, a stream renders a Fill once unless its outlet waits for an id', async () => {
    const render = vi.fn(() => 'a');
    await serve(
      pageWith(({ Fill }) => <Fill slot="bar">{render}</Fill>, { ssr: true }),
      renderer,
    );
    expect(render).toHaveBeenCalledOnce();
  });
});

test(':last-of-type matches the last item before hydration, while the template follows it', async () => {
  const page = pageWith(({ fill }) => fill('a'), { ssr: 'sync' });
  const { root } = await openInBrowser(await serve(page, 'string'));
  expect(root.querySelector('nav > b:last-child')).toBe(null);
  expect(root.querySelector('nav > b:last-of-type').textContent).toBe('a');
});

describe.each(ALL_RENDERERS)('%s', (renderer) => {
  testAcrossFeatures(
    'a saved layout with nulls, a missing anchor and a withdrawn one is right in the HTML',
    async () => {
      const overrides = [
        { slot: 'bar', id: 'b', order: null, enabled: false },
        { slot: 'bar', id: 'c', after: 'gone' },
      ];
      const page = pageWith(
        ({ fill }) => (
          <>
            {fill('a', { order: 10 })}
            {fill('b', { id: 'b', order: 20 })}
            {fill('c', { id: 'c', order: 30 })}
            {fill('+', { after: 'b' })}
          </>
        ),
        { ssr: 'sync', provider: { overrides } },
      );
      await (await visit(page, renderer, 'Ra+c')).expectToSettleOn('Ra+c');
    },
  );

  test('a `when` that throws on the server is logged once', async () => {
    const logs = allowConsole(/Slot "bar": a `when` threw.*boom/s);
    const when = () => {
      throw new Error('boom');
    };
    const page = pageWith(
      ({ fill, Slot }) => (
        <>
          {fill('a', { when })}
          <Slot name="bar" />
        </>
      ),
      { ssr: 'sync' },
    );
    await serve(page, renderer);
    expect(logs()).toHaveLength(1);
  });

  test('under BasicSlotProvider an outlet shows its fallback, and fills after hydration', async () => {
    const inner = pageWith(({ fill }) => fill('a'), { outlet: { fallback: 'none' } });
    const page = (copy, isServer) =>
      inner({ ...copy, SlotProvider: copy.BasicSlotProvider }, isServer);
    const browser = await visit(page, renderer, 'none');
    await pause(20);
    await browser.expectToSettleOn('Ra');
  });
});
