import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../test/support/chromium.js';

/** Builds the benchmark page for production, and opens it in Chromium. */
export async function openPage() {
  const config = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('.', import.meta.url)),
    resolve: { dedupe: ['react', 'react-dom'] },
    // Readable names in profiles.
    build: { minify: false },
    preview: {
      host: '127.0.0.1',
      // Isolation gives `performance.now` a resolution of 5 µs, in place of 100 µs.
      headers: {
        'Cross-Origin-Opener-Policy': 'same-origin',
        'Cross-Origin-Embedder-Policy': 'require-corp',
      },
    },
  };
  await build(config);
  const server = await preview(config);
  const browser = await chromium.launch(launchOptions());
  const page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
  return {
    page,
    devtools: await page.context().newCDPSession(page),
    version: browser.version(),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
