import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openPage } from './support/browser.js';
import {
  expectCrumbs,
  expectServedAndHydrated,
  hydrated,
  installApp,
  startServer,
} from './support/serve-app.js';
import { isReleaseCheck, userEnv } from './support/shell.js';

/** Installs, builds and starts the app, and returns the server's process and its address. */
function start(settings, packages) {
  const app = installApp('next-app', ...packages);
  const env = { ...userEnv, ...settings };
  execFileSync('npm', ['run', 'build'], { cwd: app, env, encoding: 'utf8', stdio: 'pipe' });
  const args = [
    'node_modules/next/dist/bin/next',
    'start',
    '--hostname',
    '127.0.0.1',
    '--port',
    '0',
  ];
  return startServer(app, args, settings);
}

/** Notes the breadcrumbs of each frame that differs from the one before, in `window.frameLog`. */
function logFrames() {
  window.frameLog = [];
  const look = () => {
    const crumbs = document.querySelector('ol')?.innerText.split('\n').join();
    if (crumbs && crumbs !== window.frameLog.at(-1)) window.frameLog.push(crumbs);
    if (crumbs === '' && window.frameLog.length > 0) window.frameLog.push('');
    requestAnimationFrame(look);
  };
  look();
}

describe.each([
  ['by default', {}, []],
  ['with cacheComponents', { CACHE_COMPONENTS: '1' }, []],
  ...(isReleaseCheck ? [['on Next 15.5', {}, ['next@15.5']]] : []),
])('%s', (_, settings, packages) => {
  let server;
  let origin;
  beforeAll(async () => {
    ({ server, origin } = await start(settings, packages));
  });
  afterAll(() => server?.kill());

  test.each([
    ['/', ['Shop', 'Home']],
    ['/about', ['Shop', 'Company', 'About']],
    ['/products/lamp', ['Shop', 'lamp']],
    ['/work/home', ['Work', 'Home']],
  ])(
    '%s has its breadcrumbs in the served HTML, and hydrates them cleanly',
    async (path, crumbs) => {
      const { page, problems } = await openPage();
      await expectServedAndHydrated(page, origin + path, '**/_next/static/**/*.js', crumbs);
      expect(problems).toEqual([]);
    },
  );

  test('a page that waits for data reaches the outlet in the browser only', async () => {
    const { page, problems } = await openPage();
    const html = await (await page.goto(`${origin}/slow`)).text();
    expect([html.includes('<li>Shop</li>'), html.includes('<li>Slow</li>')]).toEqual([true, false]);
    await expectCrumbs(page, ['Shop', 'Slow']);
    expect(problems).toEqual([]);
  });

  test("a composed provider serves a scope and a ContextFill, which sees its page's contexts", async () => {
    const { page, problems } = await openPage();
    const html = await (await page.goto(`${origin}/composed/lamp`)).text();
    const markup = html.replace(/<script.*?<\/script>|<!--.*?-->/gs, '');
    expect(markup.match(/<li>.*?<\/li>|private/g)).toEqual(
      expect.arrayContaining(['<li>listed lamp</li>', 'private']),
    );
    expect(markup).not.toContain('<li>all');
    await expectCrumbs(page, ['listed lamp', 'all lamp lamp']);
    await page.getByRole('link', { name: 'desk' }).click();
    await expectCrumbs(page, ['listed desk', 'all desk desk']);
    expect(problems).toEqual([]);
  });

  const statusOf = async (path) => (await fetch(origin + path, { redirect: 'manual' })).status;
  const isNext15 = packages.includes('next@15.5');

  test.runIf(isNext15).each(['/moved', '/missing'])(
    'the prerendered page %s answers as it does with plain Suspense',
    async (path) => {
      expect([await statusOf(path), await statusOf(`/control${path}`)]).toEqual([200, 200]);
    },
  );

  test.skipIf(isNext15).each([
    ['/moved', 307],
    ['/missing', 404],
  ])('the prerendered page %s answers with status %i', async (path, status) => {
    expect(await statusOf(path)).toBe(status);
  });

  test('30 nested outlets of 600 bytes are in the served HTML', async () => {
    const { page, problems } = await openPage();
    await page.route('**/_next/static/**/*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript' }),
    );
    await page.goto(`${origin}/deep`);
    await expect.poll(() => page.locator('main section').count(), { timeout: 10_000 }).toBe(30);
    expect(problems).toEqual([]);
  });

  test('a contributor that unmounts while it is hidden leaves a keepAlive outlet', async () => {
    const { page } = await openPage();
    await page.goto(`${origin}/hidden`);
    for (const listed of ['shown', 'hidden', '']) {
      await expect
        .poll(() => page.locator('output').textContent(), { timeout: 10_000 })
        .toBe(listed);
      await page.getByRole('button', { name: 'next', exact: true }).click();
    }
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

  test.each([
    ['/work/report', ['Work', 'Report']],
    ['/work/project/notes', ['Work', 'Project', 'Notes']],
  ])('with waitFor, %s awaits data and has its breadcrumbs in the HTML', async (path, crumbs) => {
    const { page, problems } = await openPage();
    await page.route('**/_next/static/**/*.js', (route) =>
      route.fulfill({ contentType: 'text/javascript' }),
    );
    await page.goto(origin + path);
    await expectCrumbs(page, crumbs);
    expect(problems).toEqual([]);
  });

  test.each([
    ['/about', ['Shop', 'Company', 'About']],
    ['/work/report', ['Work', 'Report']],
    ['/work/project/notes', ['Work', 'Project', 'Notes']],
    ['/work/project/task', ['Work', 'Project', 'Task']],
    ['/work/untitled', ['Work']],
  ])(
    'on %s no frame lacks a crumb that an earlier one had, and they end in tree order',
    async (path, crumbs) => {
      const { page, problems } = await openPage();
      await page.addInitScript(logFrames);
      await page.goto(origin + path);
      await hydrated(page);
      await expectCrumbs(page, crumbs);
      await expect.poll(() => page.evaluate(() => window.frameLog.at(-1))).toBe(crumbs.join());
      const frames = (await page.evaluate(() => window.frameLog)).map((frame) => frame.split(','));
      frames
        .slice(1)
        .forEach((frame, index) => expect(frame).toEqual(expect.arrayContaining(frames[index])));
      expect(problems).toEqual([]);
    },
  );

  test('back and forward restore the breadcrumbs, with a slow parent before its page', async () => {
    const { page, problems } = await openPage();
    const stops = [
      ['/work/home', ['Work', 'Home']],
      ['/work/project/task', ['Work', 'Project', 'Task']],
      ['/work/report', ['Work', 'Report']],
    ];
    await page.goto(origin + stops[0][0]);
    await hydrated(page);
    for (const [path, crumbs] of stops.slice(1)) {
      await page.getByRole('link', { name: path, exact: true }).click();
      await expectCrumbs(page, crumbs);
    }
    for (const [go, stop] of [
      ['goBack', 1],
      ['goBack', 0],
      ['goForward', 1],
      ['goForward', 2],
    ]) {
      await page[go]();
      await expectCrumbs(page, stops[stop][1]);
    }
    expect(problems).toEqual([]);
  });
});
