// Pictures the workbench for the README, from the built Storybook. Given a folder, it pictures
// every story into that one instead, to look them over.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright';
import { preview } from 'vite';
import { launchOptions } from '../test/support/chromium.js';

const WORKBENCH = 'showcase--editor-workbench';

const [reviewFolder] = process.argv.slice(2);
const folder = reviewFolder ?? 'pictures';
const { entries } = JSON.parse(readFileSync('storybook-static/index.json', 'utf8'));
const stories = Object.values(entries).filter(
  ({ type, id }) => type === 'story' && (reviewFolder || id === WORKBENCH),
);

const server = await preview({
  configFile: false,
  build: { outDir: 'storybook-static' },
  preview: { host: '127.0.0.1' },
});
const browser = await chromium.launch(launchOptions());
try {
  mkdirSync(folder, { recursive: true });
  for (const colorScheme of ['light', 'dark']) {
    const page = await browser.newPage({ colorScheme, viewport: { width: 1240, height: 420 } });
    for (const { id } of stories) {
      await page.goto(`${server.resolvedUrls.local[0]}iframe.html?id=${id}&viewMode=story`);
      await page.waitForFunction(
        () => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished',
      );
      await page
        .getByText(/^Loading a plugin|^Loading the page/)
        .first()
        .waitFor({ state: 'hidden' });
      await page.screenshot({
        path: join(folder, `${reviewFolder ? id : 'editor-workbench'}-${colorScheme}.png`),
        fullPage: true,
      });
    }
  }
} finally {
  await browser.close();
  await server.close();
}
