import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, inject, test } from 'vitest';
import { openPage } from './support/browser.js';
import { projectRoot, run, scratchFolder, userEnv } from './support/shell.js';

let server;
let origin;

beforeAll(async () => {
  const app = scratchFolder();
  cpSync(join(projectRoot, 'test/next-app'), app, { recursive: true });
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', inject('tarball'));
  run(app, 'npm', 'run', 'build');
  const args = [
    'node_modules/next/dist/bin/next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0',
  ];
  server = spawn('node', args, { cwd: app, env: userEnv });
  origin = await new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`next start exited with ${code}.`)));
    server.stdout.on('data', (output) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
      if (address) resolve(address[0]);
    });
  });
});
afterAll(() => server?.kill());

const crumbsOf = (page) =>
  page.getByRole('list', { name: 'Breadcrumbs' }).getByRole('listitem').allTextContents();
const expectCrumbs = (page, crumbs) =>
  expect.poll(() => crumbsOf(page), { timeout: 10_000 }).toEqual(crumbs);
const hydrated = (page) => page.waitForFunction(() => !document.querySelector('ol template'));

test.each([
  ['/', ['Shop', 'Home']],
  ['/about', ['Shop', 'Company', 'About']],
  ['/products/lamp', ['Shop', 'lamp']],
])('%s has its breadcrumbs in the served HTML, and hydrates them cleanly', async (path, crumbs) => {
  const { page, problems } = await openPage();
  // Holds the app's scripts back, so that what shows can only have come from the server.
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/_next/static/**/*.js', (route) => released.then(() => route.continue()));
  await page.goto(origin + path, { waitUntil: 'commit' });
  await expectCrumbs(page, crumbs);
  const served = await page.evaluateHandle(() => [...document.querySelectorAll('ol li')]);

  release();
  await hydrated(page);
  expect(await crumbsOf(page)).toEqual(crumbs);
  expect(await served.evaluate((nodes) => nodes.every((node) => node.isConnected))).toBe(true);
  expect(problems).toEqual([]);
});

test('a page that waits for data reaches the outlet in the browser only', async () => {
  const { page, problems } = await openPage();
  const html = await (await page.goto(`${origin}/slow`)).text();
  expect([html.includes('<li>Shop</li>'), html.includes('<li>Slow</li>')]).toEqual([true, false]);
  await expectCrumbs(page, ['Shop', 'Slow']);
  expect(problems).toEqual([]);
});

test.each([
  ['/moved', 307],
  ['/missing', 404],
])('the prerendered page %s answers with status %i', async (path, status) => {
  expect((await fetch(origin + path, { redirect: 'manual' })).status).toBe(status);
});

test('client navigation swaps the breadcrumbs', async () => {
  const { page, problems } = await openPage();
  await page.goto(origin);
  await hydrated(page);
  await page.evaluate(() => (window.isSameDocument = true));
  for (const [path, crumbs] of [
    ['/about', ['Company', 'About']],
    ['/slow', ['Slow']],
    ['/', ['Home']],
  ]) {
    await page.getByRole('link', { name: path, exact: true }).click();
    await expectCrumbs(page, ['Shop', ...crumbs]);
  }
  expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
  expect(problems).toEqual([]);
});

test.each(['a first load', 'client navigation'])(
  'redirect() and notFound() work from a contribution, on %s',
  async (way) => {
    const { page } = await openPage();
    const go = async (path) => {
      await page.goto(way === 'a first load' ? origin + path : origin);
      if (way === 'a first load') return;
      await hydrated(page);
      await page.getByRole('link', { name: path }).click();
    };
    await go('/moved');
    await page.waitForURL('**/about');
    await expectCrumbs(page, ['Shop', 'Company', 'About']);
    await go('/missing');
    await expect
      .poll(() => page.locator('body').innerText(), { timeout: 10_000 })
      .toContain('could not be found');
  },
);
