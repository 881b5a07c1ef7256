// @vitest-environment node
import fc from 'fast-check';
import { version } from 'react';
import { expect, test, vi } from 'vitest';
import { checkPage, isFaultOfReact } from '../../support/check-page.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import { anyPage } from '../../support/random-page.js';

const PAGES = Number(process.env.PAGES ?? 100);

test(
  `${PAGES} random pages stream whole, hold their contributions, and keep those nodes as they hydrate`,
  { timeout: PAGES * 2000 },
  async () => {
    allowCaught(/planned/);
    allowConsole(/no content and no `id`|form a cycle/);
    if (version.startsWith('18.')) allowConsole(/Hydration failed|Text content does not match/);
    let pipedLater = 0;
    async function check(page) {
      // The console's spies keep each error that React logs, and with it the page.
      vi.clearAllMocks();
      try {
        await checkPage(page);
      } catch (error) {
        if (!isFaultOfReact(error)) throw error;
        // `whole-streams.test.tsx` shows that fault without this library. The docs give this cure.
        pipedLater++;
        await checkPage(page, queueMicrotask);
      }
    }
    await fc.assert(fc.asyncProperty(anyPage, check), {
      numRuns: PAGES,
      endOnFailure: !process.env.SHRINK,
    });
    console.log(
      `React ${version}: ${pipedLater} of ${PAGES} pages had to be piped a microtask later.`,
    );
    expect(pipedLater).toBeLessThanOrEqual(2 + PAGES / 100);
  },
);
