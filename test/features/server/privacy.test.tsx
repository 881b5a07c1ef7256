// @vitest-environment node
import { useEffect } from 'react';
import { describe, expect, test } from 'vitest';
import { testAcrossFeatures } from '../../support/across-features.js';
import { lateInBrowser, pageWith, visit } from '../../support/pages.js';
import { serve } from '../../support/server.js';

const RENDERER = 'pipe when all is ready';

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  testAcrossFeatures.each([false, true])(
    'the HTML names nothing that is disabled or hidden (late: %s)',
    async (isLate) => {
      const { late, open } = lateInBrowser();
      const page = pageWith(
        ({ fill, Fill, PluginBoundary, isServer }) => {
          const plugin = (
            <PluginBoundary name="secret plugin">
              {fill('a', { id: 'secret 1', enabled: false, after: 'secret 2' })}
              {fill('b', { id: 'secret 2', when: () => false })}
              {fill('c', { id: 'secret 3' })}
              <Fill slot="bar" id="secret 4" priority={1} />
              <Fill slot="bar" id="r" priority={1} />
              {fill('d', { id: 'anchor', enabled: false, order: -1 })}
            </PluginBoundary>
          );
          return (
            <>
              {fill('hidden', { id: 'secret 4' })}
              {fill('2')}
              {fill('1', { after: 'anchor' })}
              {isLate ? late(plugin, isServer) : plugin}
            </>
          );
        },
        { ssr, provider: { overrides: [{ slot: 'bar', id: 'secret 3', enabled: false }] } },
      );
      expect(await serve(page, RENDERER)).not.toContain('secret');
      const browser = await visit(page, RENDERER, '12');
      await browser.expectToSettleOn('12');
      open();
      await browser.expectToSettleOn('12');
      expect(browser.keptNodes()).toBe(true);
    },
  );
});

describe.each([false, 'sync'])('ssr: %s', (ssr) => {
  test('adding through useSlotRegistry in a render is refused, and leaves nothing', async () => {
    let shared;
    const page = pageWith(
      ({ registry, useSlotRegistry }) => {
        shared = registry;
        const Adds = () => void useSlotRegistry().add('bar', () => 'private');
        return <Adds />;
      },
      { ssr },
    );
    await expect(serve(page, 'string')).rejects.toThrow(/Slot "bar": .*other requests.*`useSlot`/);
    expect(shared.entries('bar')).toHaveLength(1);
  });

  test('adding in an effect works once the page has hydrated', async () => {
    function Adds({ useSlotRegistry }) {
      const registry = useSlotRegistry();
      useEffect(() => registry.add('bar', () => 'added').remove, [registry]);
    }
    const browser = await visit(
      pageWith((copy) => <Adds {...copy} />, { ssr }),
      RENDERER,
      'R',
    );
    await browser.expectToSettleOn('Radded');
  });
});
