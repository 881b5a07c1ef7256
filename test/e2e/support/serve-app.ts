import { spawn } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject } from 'vitest';
import { openPage } from './browser.js';
import { projectRoot, run, scratchFolder, userEnv } from './shell.js';

/** A copy of an app in `test/e2e`, with the packed library and these packages installed. */
export function installApp(name, ...packages) {
  const app = scratchFolder();
  cpSync(join(projectRoot, 'test/e2e', name), app, { recursive: true });
  const flags = ['--no-audit', '--no-fund', '--prefer-offline'];
  run(app, 'npm', 'install', ...flags, inject('tarball'), ...packages);
  return app;
}

/** Starts a server with Node, and returns its process and the address that it prints. */
export function startServer(cwd, args, settings) {
  const server = spawn('node', args, { cwd, env: { ...userEnv, ...settings } });
  server.stderr.resume();
  return new Promise((resolve, reject) => {
    server.on('exit', (code) => reject(new Error(`${args[0]} exited with ${code}.`)));
    server.stdout.on('data', (output) => {
      const address = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
      if (address) resolve({ server, origin: address[0] });
    });
  });
}

export const crumbsOf = (page) =>
  page.getByRole('list', { name: 'Breadcrumbs' }).getByRole('listitem').allTextContents();
export const expectCrumbs = (page, crumbs) =>
  expect.poll(() => crumbsOf(page), { timeout: 10_000 }).toEqual(crumbs);
export const hydrated = (page) =>
  page.waitForFunction(() => !document.querySelector('ol template'));

/** Checks the crumbs while the app's scripts are held back, and that hydration keeps their nodes. */
export async function expectServedAndHydrated(page, url, scripts, crumbs) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(scripts, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  await expectCrumbs(page, crumbs);
  const served = await page.evaluateHandle(() => [...document.querySelectorAll('ol li')]);

  release();
  await hydrated(page);
  expect(await crumbsOf(page)).toEqual(crumbs);
  expect(await served.evaluate((nodes) => nodes.every((node) => node.isConnected))).toBe(true);
}

/** For an app with a home page and a page for each product. */
export async function expectToHydrateAndNavigate(origin) {
  const { page, problems } = await openPage();
  await expectServedAndHydrated(page, `${origin}/products/lamp`, '**/assets/*.js', [
    'Products',
    'LAMP',
  ]);
  await page.evaluate(() => (window.isSameDocument = true));
  await page.getByRole('link', { name: 'home' }).click();
  await expectCrumbs(page, ['Home']);
  await page.goBack();
  await expectCrumbs(page, ['Products', 'LAMP']);
  expect([await page.evaluate(() => window.isSameDocument), problems]).toEqual([true, []]);
}
