import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage } from './support/browser.js';
import {
  crumbsOf,
  expectToHydrateAndNavigate,
  installApp,
  startServer,
} from './support/serve-app.js';
import { run } from './support/shell.js';

let server;
let origin;

beforeAll(async () => {
  const app = installApp('start-app');
  run(app, 'npm', 'run', 'build');
  const args = ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1'];
  ({ server, origin } = await startServer(app, args, { NO_COLOR: '1' }));
});
afterAll(() => server?.kill());

test("without scripts, a TanStack Start page has the crumbs from its loader's data", async () => {
  const { page } = await openPage({ javaScriptEnabled: false });
  await page.goto(`${origin}/products/lamp`);
  expect(await crumbsOf(page)).toEqual(['Products', 'LAMP']);
});

test('it hydrates with its nodes, and a navigation swaps the crumbs', () =>
  expectToHydrateAndNavigate(origin));
