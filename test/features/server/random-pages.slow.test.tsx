// @vitest-environment node
import fc from 'fast-check';
import { version } from 'react';
import { test, vi } from 'vitest';
import { checkPage } from '../../support/check-page.js';
import { allowCaught } from '../../support/console.js';
import { anyPage, hasShapeOfReactsFault } from '../../support/random-page.js';

const PAGES = Number(process.env.PAGES ?? 100);
const REACT_HAS_THE_FAULT = /^(18\.|19\.[012]\.)/.test(version);

test(
  `${PAGES} random pages stream whole, and hydrate to what the browser alone renders`,
  { timeout: PAGES * 2000 },
  async () => {
    allowCaught(/planned/);
    const pipedLater = [];
    async function check(page) {
      // The console's spies keep each error that React logs, and with it the page.
      vi.clearAllMocks();
      try {
        await checkPage(page);
      } catch (error) {
        if (!REACT_HAS_THE_FAULT || !hasShapeOfReactsFault(page)) throw error;
        // `whole-streams.test.tsx` shows that fault without this library. The docs give this cure.
        pipedLater.push(page.around);
        await checkPage(page, queueMicrotask);
      }
    }
    await fc.assert(fc.asyncProperty(anyPage, check), {
      numRuns: PAGES,
      endOnFailure: !process.env.SHRINK,
    });

    const lazyProviders = pipedLater.filter((around) => around === 'a lazy part').length;
    console.log(
      `React ${version}: ${pipedLater.length} of ${PAGES} pages had to be piped a microtask later, ${lazyProviders} of them with the provider in a lazy part.`,
    );
  },
);
