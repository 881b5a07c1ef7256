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
  return output[0].code;
}

test.each([
  // The target is 15,000, which this misses. The ceiling stops it growing.
  ['SlotProvider, Slot, useSlot', 19_800],
  ['useDedupe', 3500],
])('%s fit in %i bytes, gzipped', async (names, budget) => {
  const bytes = gzipSync(await bundle(names), { level: 9 }).length;
  console.log(`${names}: ${bytes} bytes`);
  expect(bytes).toBeLessThanOrEqual(budget);
});

test('warnings are in development bundles only, and the inspector is in neither', async () => {
  const names = 'SlotProvider, Slot, useSlot, useDedupe';
  const development = await bundle(names, 'development');
  expect(development).toContain('console.warn');
  expect(development).not.toContain('Slot inspector');
  expect(await bundle(names)).not.toMatch(/console\.warn|turning linear|form a cycle/);
});
