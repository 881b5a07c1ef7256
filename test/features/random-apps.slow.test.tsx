import fc from 'fast-check';
import { version } from 'react';
import { expect, test, vi } from 'vitest';
import { allowCaught, allowConsole } from '../support/console.js';
import { checkApp } from '../support/random-app/check-app.js';
import { anyApp } from '../support/random-app/description.js';

const APPS = Number(process.env.APPS ?? 100);

test(
  `${APPS} random apps show what the docs say, through random updates`,
  { timeout: APPS * 2000 },
  async () => {
    allowCaught(/planned|reading 'name'|form a cycle/);
    allowConsole(/no content and no `id`|at the same priority/);
    // React holds back a commit for 300 ms after a fallback. Moving its clock on spares most such waits.
    const now = performance.now.bind(performance);
    let skipped = 0;
    performance.now = () => now() + skipped;
    const spinning = new Set();
    const check = (app) => {
      // The console's spies keep each error that React logs, and with it the app.
      vi.clearAllMocks();
      return checkApp(app, {
        skipTime: () => (skipped += 400),
        onSpinOfReact: () => spinning.add(app),
      });
    };
    try {
      await fc.assert(fc.asyncProperty(anyApp, check), { numRuns: APPS });
    } finally {
      delete performance.now;
    }
    console.log(`React ${version}: its own retries spun in ${spinning.size} of ${APPS} apps.`);
    expect(spinning.size).toBeLessThanOrEqual(2 + APPS / 100);
  },
);
