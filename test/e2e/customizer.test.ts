import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from './support/browser.js';
import { projectRoot } from './support/shell.js';
import { startViteApp } from './support/vite.js';

const SHOWCASE = ['workbench', 'customizer', 'editor', 'plugins', 'plugin-loader', 'reading-time'];
const FILES = [
  ...SHOWCASE.map((name) => `showcase/${name}.tsx`),
  'showcase/slots.ts',
  'showcase/use-stored-layout.ts',
  'slots/tab-view.tsx',
  'tab-keys.ts',
  'styles.css',
];
const MAIN = `
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import { Workbench } from './showcase/workbench.tsx';
  import './styles.css';
  createRoot(document.getElementById('root')).render(
    <StrictMode><div className="stage"><Workbench /></div></StrictMode>,
  );
`;

test("the showcase's customiser drags, hides and resets, and its layout outlasts reloads and damage", async () => {
  const files = FILES.map((path) => [
    path,
    readFileSync(join(projectRoot, 'stories', path), 'utf8'),
  ]);
  const dndKit = ['@dnd-kit/core@6.3.1', '@dnd-kit/sortable@10.0.0'];
  const { server } = await startViteApp(
    { ...Object.fromEntries(files), 'main.jsx': MAIN },
    [],
    dndKit,
  );
  onTestFinished(() => server.close());
  const { page, problems } = await openPage({ viewport: { width: 1200, height: 1000 } });
  const customizer = page.getByRole('region', { name: 'Your toolbar' });
  const handle = (title) => customizer.getByRole('button', { name: `Move ${title}` });
  const announced = (text) =>
    customizer.getByRole('status').filter({ hasText: text }).waitFor({ state: 'attached' });
  const expectTools = (titles) =>
    expect
      .poll(() => page.getByRole('toolbar').getByRole('button').allTextContents(), {
        timeout: 20_000,
      })
      .toEqual(titles);

  await page.goto(server.resolvedUrls.local[0]);
  await expectTools(['Save', 'Add heading', 'Clear']);

  await handle('Clear').hover();
  await page.mouse.down();
  const { x, y } = await handle('Save').boundingBox();
  await page.mouse.move(x + 5, y + 5, { steps: 10 });
  await announced('Clear is at place 1 of 4');
  await page.mouse.up();
  await expectTools(['Clear', 'Save', 'Add heading']);

  await page.reload();
  await handle('Save').press('Space');
  await announced('Save is at place 2 of 4');
  // dnd-kit listens for the arrow keys only after a timer.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50)));
  await page.keyboard.press('ArrowDown');
  await announced('Save is at place 3 of 4');
  await page.keyboard.press('Space');
  await expectTools(['Clear', 'Add heading', 'Save']);

  await page.reload();
  await customizer.getByLabel('Add heading', { exact: true }).uncheck();
  await page.reload();
  await expectTools(['Clear', 'Save']);
  expect(await customizer.locator('label').allTextContents()).toEqual([
    'Clear',
    'Add heading',
    'Save',
    'Trim',
  ]);

  // A second tab follows, so its edit keeps the first one's order.
  const other = await page.context().newPage();
  await other.goto(server.resolvedUrls.local[0]);
  const otherTools = () => other.getByRole('toolbar').getByRole('button').allTextContents();
  await expect.poll(otherTools, { timeout: 20_000 }).toEqual(['Clear', 'Save']);
  await customizer.getByLabel('Trim', { exact: true }).check();
  await expect.poll(otherTools, { timeout: 20_000 }).toEqual(['Clear', 'Save', 'Trim']);
  await other.getByLabel('Clear', { exact: true }).uncheck();
  await expectTools(['Save', 'Trim']);
  await other.getByLabel('Clear', { exact: true }).check();
  await other.getByLabel('Trim', { exact: true }).uncheck();
  await other.close();
  await expectTools(['Clear', 'Save']);

  const damage = (from, to) =>
    page.evaluate(
      (edit) => {
        localStorage['workbench-layout'] = localStorage['workbench-layout'].replace(...edit);
      },
      [from, to],
    );
  await damage('"id":"heading",', '');
  await page.reload();
  await expectTools(['Clear', 'Save', 'Add heading']);
  expect(await page.getByRole('alert').textContent()).toContain('`id`');

  await customizer.getByRole('button', { name: 'Reset' }).click();
  await page.reload();
  await expectTools(['Save', 'Add heading', 'Clear']);

  await damage(']', '');
  await page.reload();
  await expectTools(['Save', 'Add heading', 'Clear']);
  expect(await page.getByRole('alert').textContent()).toContain('not JSON');
  const unread = await page.evaluate(() => localStorage['workbench-layout']);
  await customizer.getByRole('button', { name: 'Reset' }).click();
  expect(await page.evaluate(() => localStorage['workbench-layout-unread'])).toBe(unread);

  // Stored `meta` need not have its slot's type.
  await page.evaluate(() => {
    const meta = { title: { en: 'Clear' } };
    const rows = [
      { slot: 'toolbar', id: 'clear', meta },
      { slot: 'sidebar', id: 'outline', meta },
    ];
    localStorage['workbench-layout'] = JSON.stringify(rows);
  });
  await page.reload();
  await expectTools(['Save', 'Add heading', 'Clear']);

  await customizer.getByRole('button', { name: 'Show all' }).click();
  await page.reload();
  await expectTools(['Save', 'Add heading', 'Clear', 'Trim']);

  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    }),
  );
  await page.reload();
  await customizer.getByLabel('Clear', { exact: true }).uncheck();
  await expectTools(['Save', 'Add heading']);
  expect(await page.getByRole('alert').textContent()).toContain('could not be stored');
  expect(problems).toEqual([]);
});
