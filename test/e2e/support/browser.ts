import { chromium } from 'playwright';
import { afterAll, onTestFinished } from 'vitest';
import { launchOptions } from '../../support/chromium.js';

let browser;
afterAll(() => browser?.close());

/** A Chromium page for this test, and the errors and warnings that it logs. */
export async function openPage(options = {}) {
  browser ??= await chromium.launch(launchOptions());
  const context = await browser.newContext(options);
  onTestFinished(() => context.close());
  const page = await context.newPage();
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  return { page, problems };
}
