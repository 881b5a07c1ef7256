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
async function buildBundle(names, mode) {
  vi.stubEnv('NODE_ENV', mode);
  const [, features, others] = /^(?:createSlotProvider\(\[(.*)\]\), )?(.*)$/.exec(names);
  const composed = `import { createSlotProvider, ${features} } from 'react-ordered-slots';
    export const Provider = createSlotProvider([${features}]);`;
  writeFiles(app, {
    'entry.js': `export { ${others} } from 'react-ordered-slots'; ${features ? composed : ''}`,
  });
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

const bundles = new Map();
function bundle(names, mode = 'production') {
  const key = `${mode}: ${names}`;
  if (!bundles.has(key)) bundles.set(key, buildBundle(names, mode));
  return bundles.get(key);
}

const PLUGIN = 'useSlot, Fill, Slot';
const BASIC = 'BasicSlotProvider, Slot, useSlot';
const FULL = 'SlotProvider, Slot, useSlot';
const HOST =
  'BasicSlotProvider, PluginBoundary, createSlotRegistry, createPluginRegistry, Slot, useSlot';
const composed = (...features) => `createSlotProvider([${features.join(', ')}]), Slot, useSlot`;
const LAYOUTS = composed('overridesFeature');
const BROWSER = composed(
  'overridesFeature',
  'treeOrderFeature',
  'transitionsFeature',
  'keepAliveFeature',
);

const sizeOf = async (names) => gzipSync((await bundle(names)).code, { level: 9 }).length;

// The providers and contracts miss their budgets, which are in the comments. These limits keep them from growing.
const LIMITS = [
  [PLUGIN, 700],
  [`${PLUGIN}, useSlotData`, 1000],
  [`${PLUGIN}, ContextFill`, 2850],
  ['useDedupe', 4350],
  [BASIC, 16_200], // 14,500
  [`${BASIC}, defineContract`, 18_300], // 1,200 more than the line above
  [HOST, 17_500],
  [LAYOUTS, 17_600],
  [BROWSER, 19_450],
  [FULL, 31_500], // 28,500
];

test.each(LIMITS)('%s fit in %i bytes, gzipped', async (names, limit) => {
  expect(await sizeOf(names)).toBeLessThanOrEqual(limit);
});

test.each(LIMITS.map(([names]) => names))('%s are the size that the docs give', async (names) => {
  const bytes = await sizeOf(names);
  console.log(`${names}: ${bytes} bytes`);
  const rows = readFileSync('docs/performance.md', 'utf8').split('\n');
  const row = rows.find((each) => each.startsWith(`| \`${names}\``));
  expect(Math.abs(bytes - 1000 * Number(/([\d.]+) kB/.exec(row)[1]))).toBeLessThan(100);
});

const IN_EVERY_PROVIDER = ['chains', 'conditions', 'plugins', 'suspend'];

test.each([
  [PLUGIN, []],
  [`${PLUGIN}, ContextFill`, []],
  [BASIC, IN_EVERY_PROVIDER],
  [HOST, IN_EVERY_PROVIDER],
  [LAYOUTS, [...IN_EVERY_PROVIDER, 'overrides']],
  [composed('serverFeature'), [...IN_EVERY_PROVIDER, 'server']],
  [FULL, [...IN_EVERY_PROVIDER, 'keep-alive', 'overrides', 'server', 'transitions', 'tree-order']],
])('%s bring in these features alone: %j', async (names, features) => {
  const { moduleIds } = await bundle(names);
  const found = moduleIds.flatMap((id) => /\/(?:features|builtins)\/([^/]+)\//.exec(id)?.[1] ?? []);
  expect(new Set(found)).toEqual(new Set(features));
  expect(moduleIds.some((id) => id.includes('sorted-btree'))).toBe(names === FULL);
  expect(
    moduleIds.filter((id) =>
      /use-plugins|slot-preview|define-contract|contracts\/contracts/.test(id),
    ),
  ).toEqual([]);
});

test('warnings are in development bundles only, and the inspector is in neither', async () => {
  const names = 'SlotProvider, Slot, useSlot, useDedupe';
  const development = (await bundle(names, 'development')).code;
  expect(development).toContain('console.warn');
  expect(development).not.toContain('Slot inspector');
  expect((await bundle(names)).code).not.toMatch(
    /console\.warn|turning linear|form a cycle|nested provider|was given props/,
  );
});
