import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage } from './support/browser.js';
import {
  crumbsOf,
  expectToHydrateAndNavigate,
  expectCrumbs,
  hydrated,
  installApp,
  startServer,
} from './support/serve-app.js';
import { run } from './support/shell.js';

let server;
let origin;

// The app has no server entry of its own, so it runs under React Router's default one.
beforeAll(async () => {
  const app = installApp('router-app');
  run(app, 'npm', 'run', 'build');
  const args = ['node_modules/@react-router/serve/bin.js', 'build/server/index.js'];
  ({ server, origin } = await startServer(app, args, {
    HOST: '127.0.0.1',
    NODE_ENV: 'production',
  }));
});
afterAll(() => server?.kill());

test("without scripts, the page has the crumbs from its loader's data, and no fallback", async () => {
  const { page } = await openPage({ javaScriptEnabled: false });
  const response = await page.goto(`${origin}/products/lamp`);
  expect(await crumbsOf(page)).toEqual(['Products', 'LAMP']);
  expect(await response.text()).not.toMatch(/No crumbs|<!--\$\?-->/);
});

test('it hydrates with its nodes, and a navigation swaps the crumbs', () =>
  expectToHydrateAndNavigate(origin));

test("Form and useLoaderData see the outlet's route in a Fill, and the page's in a PortalFill", async () => {
  const { page } = await openPage();
  await page.goto(`${origin}/products/lamp`);
  await hydrated(page);
  const readForms = (forms) =>
    forms.map((form) => `${form.textContent} ${form.getAttribute('action')}`);
  await expect
    .poll(() => page.locator('aside form').evaluateAll(readForms))
    .toEqual(['root /', 'product /products/lamp']);
});

test('a contribution that throws on the server makes it answer 500, and shows in the browser', async () => {
  const { page } = await openPage();
  expect((await page.goto(`${origin}/broken`)).status()).toBe(500);
  await expectCrumbs(page, ['/broken']);
});
