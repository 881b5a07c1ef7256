import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openPage } from './support/browser.js';
import { projectRoot, run, scratchFolder } from './support/shell.js';

let server, origin, entries;
beforeAll(async () => {
  const outDir = process.env.BUILT_STORYBOOK ?? scratchFolder();
  if (!process.env.BUILT_STORYBOOK)
    run(projectRoot, 'npm', 'run', 'build:storybook', '--', '--output-dir', outDir);
  entries = Object.values(JSON.parse(readFileSync(join(outDir, 'index.json'), 'utf8')).entries);
  server = await preview({ configFile: false, build: { outDir }, preview: { host: '127.0.0.1' } });
  [origin] = server.resolvedUrls.local;
});
afterAll(() => server?.close());

const soon = (read) => expect.poll(read, { timeout: 20_000 });

async function open(page, { id, type }, query = '') {
  await page.goto(`${origin}iframe.html?id=${id}&viewMode=${type}${query}`);
  await page
    .locator(type === 'docs' ? '.sbdocs-content h1' : '.stage h1')
    .first()
    .waitFor();
}

/** What reaches past the window or its card, or has to be scrolled sideways where there is room. */
function findOverflow() {
  const width = document.documentElement.clientWidth;
  const mayScroll = (element) =>
    element.closest(width < 600 ? 'pre, .sbdocs-content table, [role=group][tabindex]' : 'pre');
  return [...document.querySelectorAll('.stage *, .sbdocs-content *')]
    .filter((element) => {
      if (mayScroll(element) || !element.checkVisibility({ visibilityProperty: true }))
        return false;
      const limit =
        element.parentElement.closest('.card, .sbdocs-content')?.getBoundingClientRect().right ??
        width;
      return element.getBoundingClientRect().right > Math.min(limit, width) + 1;
    })
    .map((element) => `${element.localName}.${element.className}`)
    .slice(0, 3);
}

test('every page opens with no unplanned error, and nothing overflows at 375 or 1280 px', async () => {
  const { page, problems } = await openPage();
  await page.route('**/favicon.ico', (route) => route.fulfill());
  const overflowing = {};
  for (const entry of entries) {
    await open(page, entry);
    for (const width of [375, 1280]) {
      await page.setViewportSize({ width, height: 800 });
      await page.evaluate(() => new Promise(requestAnimationFrame));
      const found = await page.evaluate(findOverflow);
      if (found.length > 0) overflowing[`${entry.id} at ${width}`] = found;
    }
  }
  expect(overflowing).toEqual({});
  // The stories of contracts each have a plugin with a wrong title, and one with a former name.
  expect(problems.filter((text) => !/`meta\.title`|is now called/.test(text))).toEqual([]);
}, 600_000);

test('a story opens in its starting state', async () => {
  const { page } = await openPage();
  await open(page, { id: 'plugin-hosts--original', type: 'story' });
  await page.waitForFunction(() => window.__STORYBOOK_PREVIEW__.currentRender.phase === 'finished');
  expect(await page.getByText('Crash the plugin').isVisible()).toBe(true);
});

test("each of the reference's controls changes its example", async () => {
  const { page } = await openPage();
  for (const entry of entries.filter(({ title }) => title === 'Reference')) {
    await open(page, entry);
    const { initialArgs, argTypes } = await page.evaluate(() => {
      const { initialArgs, argTypes } = window.__STORYBOOK_PREVIEW__.currentRender.story;
      return { initialArgs, argTypes };
    });
    for (const [name, value] of Object.entries(initialArgs)) {
      const markup = () => page.getByTestId('example').innerHTML();
      const send = (value) =>
        page.evaluate(
          (update) => window.__STORYBOOK_ADDONS_CHANNEL__.emit('updateStoryArgs', update),
          { storyId: entry.id, updatedArgs: { [name]: value } },
        );
      await soon(markup).not.toContain('is false');
      const before = await markup();
      const other =
        argTypes[name].options?.at(-1) ??
        { boolean: !value, number: 0, string: 'other' }[typeof value];
      await send(other);
      await expect
        .poll(markup, { timeout: 20_000, message: `${entry.id}: ${name}` })
        .not.toBe(before);
      // The next control then starts from the first state too.
      await send(value);
      if (Object.keys(initialArgs).length > 1) await soon(markup).toBe(before);
    }
  }
});

test('the sidebar finds Fill, and the Controls tab shows only where there are controls', async () => {
  const { page } = await openPage();
  await page.goto(`${origin}?path=/story/slots--with-fallback`);
  await page.getByRole('tab', { name: 'Code' }).waitFor();
  await page.frameLocator('#storybook-preview-iframe').getByText('All is well.').waitFor();
  await soon(() => page.getByRole('tab', { name: /Controls/ }).count()).toBe(0);
  await page.getByPlaceholder('Find components').fill('Fill');
  await page.locator('[data-id="reference--fill"]').click();
  await page.getByRole('tab', { name: /Controls/ }).waitFor();
});

describe('the address and the history hold the reading place', () => {
  async function openDocs(path) {
    const { page } = await openPage();
    const docs = page.frameLocator('#storybook-preview-iframe');
    await page.goto(`${origin}?path=/docs/${path}`);
    const topOf = (locator) => locator.evaluate((element) => element.getBoundingClientRect().top);
    const expectAt = (locator, top) =>
      soon(async () => Math.abs((await topOf(locator)) - top)).toBeLessThan(50);
    return { page, docs, topOf, expectAt };
  }

  test('through a link, Back, Forward and a reload', async () => {
    const { page, docs, topOf, expectAt } = await openDocs('manual-slots--docs');
    const link = docs.getByRole('link', { name: 'run your code once the slot is filled' });
    const heading = docs.getByRole('heading', { name: 'An effect that needs the slot' });
    await docs.locator('pre .token').last().waitFor();
    await link.scrollIntoViewIfNeeded();
    const readingPlace = await topOf(link);
    await link.click();
    await expectAt(heading, 0);
    await soon(() => new URL(page.url()).hash).toBe('#an-effect-that-needs-the-slots-content');

    await page.evaluate(() => history.back());
    await expectAt(link, readingPlace);
    await page.evaluate(() => history.forward());
    await expectAt(heading, 0);
    await page.reload();
    await expectAt(heading, 0);
  });

  test('for an anchor of the introduction, while that is open', async () => {
    const { page, docs, expectAt } = await openDocs('introduction--docs');
    await docs.getByText('Where next').waitFor();
    await page.evaluate(() => (location.hash = 'install'));
    await expectAt(docs.getByRole('heading', { name: 'Install' }), 0);
  });
});

test('the sidebar follows the colour scheme', async () => {
  const { page } = await openPage({ colorScheme: 'light' });
  const isTextLight = () =>
    page
      .locator('#slots--feature-toolbar')
      .evaluate((element) => parseInt(getComputedStyle(element).color.slice(4)) > 150);
  for (const scheme of ['dark', 'light']) {
    await page.goto(`${origin}?path=/story/slots--with-fallback&globals=scheme:${scheme}`);
    await soon(isTextLight).toBe(scheme === 'dark');
  }
});

test('at phone width, the context menu, a long Create button and the reference stay readable', async () => {
  const { page } = await openPage({ viewport: { width: 375, height: 800 } });
  await open(page, { id: 'showcase--editor-workbench', type: 'story' });
  await page.getByLabel('Document').click({ button: 'right', position: { x: 300, y: 20 } });
  await page.getByLabel('Context menu').waitFor();
  expect(await page.evaluate(findOverflow)).toEqual([]);

  await open(page, { id: 'plugin-hosts--portal', type: 'story' });
  await page.getByRole('textbox').fill('A project with a name that is far too long for a phone');
  expect(await page.evaluate(findOverflow)).toEqual([]);

  await open(page, { id: 'reference--fill', type: 'story' });
  const labelOf = (cell) => getComputedStyle(cell, '::before').content;
  expect(await page.getByRole('cell').nth(1).evaluate(labelOf)).toContain('Type');
});

test('a page of the admin console that fails to download leaves the rest up', async () => {
  const { page } = await openPage();
  await page.route('**/customers-*.js', (route) => route.abort());
  await open(page, { id: 'showcase--admin', type: 'story' });
  await page.getByRole('link', { name: 'Customers' }).click();
  await page.getByText('This page could not be shown.').waitFor();
  await page.getByRole('link', { name: 'Dashboard' }).click();
  await page.getByText('38 orders today.').waitFor();
});

describe.each(['system', 'light', 'dark'])('with the colour scheme %s', (scheme) => {
  const globals = scheme === 'system' ? '' : `&globals=scheme:${scheme}`;

  test.each([
    ['another page', 'troubleshooting', 'queue a microtask', 'An effect that needs the slot'],
    ['its own page', 'slots', 'below', 'Showing in some outlets only'],
  ])(
    'a link to a heading on %s lands on it, and Back takes one press',
    async (_, from, link, heading) => {
      const { page } = await openPage();
      const docs = page.frameLocator('#storybook-preview-iframe');
      await page.goto(`${origin}?path=/docs/manual-${from}--docs${globals}`);
      await docs.getByRole('link', { name: link, exact: true }).click();
      const target = docs.getByRole('heading', { name: heading });
      await docs.locator('pre .token').last().waitFor();
      const distance = () =>
        target.evaluate((element) => Math.abs(element.getBoundingClientRect().top));
      await soon(distance).toBeLessThan(50);
      expect(page.url()).toContain(globals);

      await page.evaluate(() => history.back());
      await soon(() => page.url()).toBe(`${origin}?path=/docs/manual-${from}--docs${globals}`);
      await soon(async () => (await target.count()) > 0 && (await distance()) < 50).toBe(false);
    },
  );

  test('an address with a heading lands on it', async () => {
    const { page } = await openPage();
    await page.goto(
      `${origin}?path=/docs/manual-recipes--docs${globals}#exit-animation-with-motion`,
    );
    const docs = page.frameLocator('#storybook-preview-iframe');
    await docs.locator('pre .token').last().waitFor();
    const heading = docs.getByRole('heading', { name: 'Exit animation' });
    await soon(() =>
      heading.evaluate((element) => Math.abs(element.getBoundingClientRect().top)),
    ).toBeLessThan(50);
  });

  test('the introduction follows it, and says how to install the package', async () => {
    const { page } = await openPage({ colorScheme: 'light' });
    await open(page, { id: 'introduction--docs', type: 'docs' }, globals);
    const isDark = (selector) =>
      page
        .locator(selector)
        .evaluate((element) => parseInt(getComputedStyle(element).backgroundColor.slice(4)) < 100);
    expect([await isDark('.sbdocs-wrapper'), await isDark('.diagram')]).toEqual(
      Array(2).fill(scheme === 'dark'),
    );
    await page.getByText('npm install').waitFor();
  });
});
