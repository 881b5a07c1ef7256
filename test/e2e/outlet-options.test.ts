import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage } from './support/browser.js';
import { projectRoot } from './support/shell.js';
import { startViteApp } from './support/vite.js';

const story = (name) => readFileSync(join(projectRoot, 'stories/options', name), 'utf8');

const MAIN = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { KeptTabs } from './options/kept-tabs.tsx';
  import { WeatherTransition } from './view-transition.tsx';
  const App = location.hash === '#tabs' ? KeptTabs : WeatherTransition;
  createRoot(document.getElementById('root')).render(<StrictMode><App /></StrictMode>);
`;

let server;

beforeAll(async () => {
  ({ server } = await startViteApp({
    'main.jsx': MAIN,
    'options/kept-tabs.tsx': story('kept-tabs.tsx'),
    'tab-keys.ts': story('../tab-keys.ts'),
    'view-transition.tsx': story('view-transition.tsx'),
  }));
});
afterAll(() => server?.close());

test('under keepAlive, typed text and its caret outlast a hidden tab', async () => {
  const { page, problems } = await openPage();
  await page.goto(`${server.resolvedUrls.local[0]}#tabs`);
  await page.getByRole('textbox').pressSequentially('ad');
  await page.keyboard.press('ArrowLeft');
  await page.getByRole('tab', { name: 'Archive' }).click();
  expect(await page.getByRole('textbox').inputValue()).toBe('');
  await page.getByRole('tab', { name: 'Inbox' }).click();
  await page.getByRole('textbox').focus();
  await page.keyboard.type('bc');
  expect([await page.getByRole('textbox').inputValue(), problems]).toEqual(['abcd', []]);
});

test('under transition, the old content stays until the new one fades in', async () => {
  const { page, problems } = await openPage();
  await page.goto(server.resolvedUrls.local[0]);
  await page.getByText('Pick a city').waitFor();
  await page.waitForFunction(() => document.getAnimations().length === 0);
  await page.evaluate(() => {
    window.seen = new Set();
    const look = () => {
      const isFading = document
        .getAnimations()
        .some(({ effect }) => effect.pseudoElement?.includes('view-transition'));
      const { innerText } = document.querySelector('[role=status]');
      window.seen.add(isFading ? `fading to ${innerText}` : innerText);
      requestAnimationFrame(look);
    };
    look();
  });
  await page.getByText('Oslo').click();
  const seen = () => page.evaluate(() => [...window.seen]);
  await expect.poll(seen, { timeout: 10_000 }).toContain('fading to Oslo: Snow, −4°');
  expect([(await seen()).filter((text) => !/Pick a city|Oslo/.test(text)), problems]).toEqual([
    [],
    [],
  ]);
});
