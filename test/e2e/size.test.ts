import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { beforeAll, expect, inject, test, vi } from 'vitest';
import { createApp, writeFiles } from './support/shell.js';

let app;
beforeAll(() => {
  app = createApp(inject('tarball'));
});

/** What an app ships for these imports: tree-shaken and minified, without React. */
async function bundle(names, mode = 'production') {
  vi.stubEnv('NODE_ENV', mode);
  writeFiles(app, { 'entry.js': `export { ${names} } from 'react-ordered-slots';` });
  const rolldownOptions = {
    input: join(app, 'entry.js'),
    preserveEntrySignatures: 'strict',
    external: [/^react(-dom)?($|\/)/],
  };
  const { output } = await build({
    root: app,
    configFile: false,
    logLevel: 'silent',
    build: { write: false, rolldownOptions },
  });
  vi.unstubAllEnvs();
  return output[0];
}

const PLUGIN = 'useSlot, Fill, Slot';
const BASIC = 'BasicSlotProvider, Slot, useSlot';
const FULL = 'SlotProvider, Slot, useSlot';

const sizeOf = async (names) => gzipSync((await bundle(names)).code, { level: 9 }).length;

// The providers miss their targets of 12,000 and 23,000 bytes. These budgets keep them from growing.
test.each([
  [PLUGIN, 1000],
  ['useDedupe', 4000],
  [BASIC, 12_300],
  [FULL, 24_900],
])('%s fit in %i bytes, gzipped', async (names, budget) => {
  expect(await sizeOf(names)).toBeLessThanOrEqual(budget);
});

test.each([PLUGIN, BASIC, FULL, 'useDedupe'])(
  '%s are the size that the docs give',
  async (names) => {
    const bytes = await sizeOf(names);
    console.log(`${names}: ${bytes} bytes`);
    const rows = readFileSync('docs/performance.md', 'utf8').split('\n');
    const row = rows.find((each) => each.startsWith(`| \`${names}\``));
    expect(Math.abs(bytes - 1000 * Number(/([\d.]+) kB/.exec(row)[1]))).toBeLessThan(100);
  },
);

test.each([
  [PLUGIN, []],
  [BASIC, ['conditions']],
])('%s bring in these features alone: %j', async (names, features) => {
  const { moduleIds } = await bundle(names);
  const found = moduleIds.flatMap((id) => /\/features\/([^/]+)\//.exec(id)?.[1] ?? []);
  expect([...new Set(found)]).toEqual(features);
});

test('warnings are in development bundles only, and the inspector is in neither', async () => {
  const names = 'SlotProvider, Slot, useSlot, useDedupe';
  const development = (await bundle(names, 'development')).code;
  expect(development).toContain('console.warn');
  expect(development).not.toContain('Slot inspector');
  expect((await bundle(names)).code).not.toMatch(/console\.warn|turning linear|form a cycle/);
});
