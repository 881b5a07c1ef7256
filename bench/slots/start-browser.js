import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../test/support/chromium.js';

/** Builds the benchmark page for production, and starts Chromium. */
export async function startBrowser(releaseEntry) {
  const current = fileURLToPath(new URL('../../dist/esm/index.js', import.meta.url));
  const config = {
    configFile: false,
    logLevel: 'error',
    root: fileURLToPath(new URL('.', import.meta.url)),
    resolve: { dedupe: ['react', 'react-dom'], alias: { release: releaseEntry ?? current } },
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
  return {
    /** A page in a process of its own. */
    async openPage() {
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls.local[0]);
      return page;
    },
    version: browser.version(),
    close: () => Promise.all([browser.close(), server.close()]),
  };
}
