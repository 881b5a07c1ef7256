import { chromium } from 'playwright';
import { onTestFinished } from 'vitest';
import { launchOptions } from '../../support/chromium.js';

/** A Chromium page for this test, and the errors and warnings that it logs. */
export async function openPage(options = {}) {
  const browser = await chromium.launch(launchOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage(options);
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  return { page, problems };
}
