// @vitest-environment node
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { allowCaught, allowConsole } from '../../support/console.js';
import { lateInBrowser, visit } from '../../support/pages.js';

describe.each([true, 'sync'])('ssr: %s', (ssr) => {
  test.each([z.object({ title: z.string() }), v.object({ title: v.string() })])(
    'former names and checks hold in the HTML, which hydrates (%#)',
    async (meta) => {
      allowConsole(/is now called/);
      allowCaught(/does not fit/);
      const onError = vi.fn();
      const { late, open } = lateInBrowser();
      const page = (
        { createSlotRegistry, defineContract, Fill, PluginBoundary, Slot, SlotProvider },
        isServer,
      ) => {
        const formerNames = { widgets: ({ customer }) => ({ user: customer }) };
        const registry = createSlotRegistry({
          contracts: [defineContract('cards', { meta, formerNames })],
        });
        const old = ({ user }) => <b>{user}</b>;
        registry.add('widgets', old, { meta: { title: 'R' } });
        return (
          <SlotProvider {...{ ssr, registry, onError }}>
            <nav children={<Slot name="cards" props={{ customer: 'Ann' }} />} />
            {late(<Fill slot="widgets" id="a" meta={{ title: 'A' }} children={old} />, isServer)}
            <Fill
              slot="cards"
              id="a"
              priority={1}
              inheritMeta
              children={(_, { replaced }) => <b>({replaced})</b>}
            />
            <Fill slot="cards" id="nothing to inherit" inheritMeta children="never" />
            <PluginBoundary
              name="bad"
              children={<Fill slot="cards" meta={{ title: 1 }} children="never" />}
            />
          </SlotProvider>
        );
      };
      const browser = await visit(page, 'pipe when all is ready', 'Ann(Ann)');
      await vi.waitFor(
        () => expect(onError.mock.calls.map(([, { plugin }]) => plugin)).toEqual(['bad']),
        5000,
      );
      browser.recoverableErrors.splice(0);
      await browser.expectToSettleOn('Ann(Ann)');
      open();
      await browser.expectToSettleOn('Ann(Ann)');
      expect(browser.keptNodes()).toBe(true);
    },
  );
});
