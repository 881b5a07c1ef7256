import { storybookTest } from '@storybook/addon-vitest/vitest-plugin';
import { playwright } from '@vitest/browser-playwright';
import { readdirSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import type { Plugin, Rolldown } from 'vite';
import { defineConfig } from 'vitest/config';
import { referencePlugin } from './.storybook/read-reference.js';
import { launchOptions } from './test/support/chromium.js';

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

/** Tests and stories import the package by name, as users do. */
const alias = {
  'react-ordered-slots/core': source('core.ts'),
  'react-ordered-slots/devtools': source('dev/devtools/index.ts'),
  'react-ordered-slots/testing': source('values/testing/index.ts'),
  'react-ordered-slots/universal': source('universal.ts'),
  'react-ordered-slots': source('index.ts'),
};

/** Tells Node and TypeScript that the `.js` and `.d.ts` files in `dist/cjs` are CommonJS. */
const markCommonJs: Plugin = {
  name: 'mark-commonjs',
  generateBundle({ format }) {
    if (format !== 'cjs') return;
    const manifest = JSON.stringify({ type: 'commonjs', sideEffects: false });
    this.emitFile({ type: 'asset', fileName: 'package.json', source: manifest });
  },
};

// One output file per source file keeps each 'use client' where it is, and tree-shakes best.
const perModule = {
  preserveModules: true,
  preserveModulesRoot: 'src',
  entryFileNames: '[name].js',
  // The package has `src` itself.
  sourcemapExcludeSources: true,
};

// 'use client' does survive in the library, which the package tests check, and is moot in Storybook.
const onLog: Rolldown.InputOptions['onLog'] = (level, log, handle) => {
  if (log.code !== 'MODULE_LEVEL_DIRECTIVE') handle(level, log);
};

const unitTests = {
  environment: 'jsdom',
  setupFiles: ['test/support/setup.ts'],
  testTimeout: 60_000,
  // Starting jsdom again for each file would take longer than the tests do.
  isolate: false,
};

const SLOW_TESTS = 'test/**/*.slow.test.{ts,tsx}';
const NOT_IN_NPM_TEST = ['test/{e2e,browsers,tooling}/**', SLOW_TESTS];

/** They get a project of their own: Vitest starts a new process whenever the environment changes. */
const NODE_TESTS = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((path) => /\.test\.tsx?$/.test(path))
  .map((path) => `test/${path.replaceAll('\\', '/')}`)
  .filter((path) => readFileSync(path, 'utf8').startsWith('// @vitest-environment node'));

/** A project that runs some tests once more, with another provider as `SlotProvider`. */
const withProvider = (name: string, standIn: string, test: object) => ({
  resolve: { alias: { ...alias, 'react-ordered-slots': source(`../test/support/${standIn}.ts`) } },
  test: { name, ...unitTests, ...test },
});

const FEATURE_FOLDERS = {
  overridesFeature: 'overrides',
  treeOrderFeature: 'tree-order',
  transitionsFeature: 'transitions',
  keepAliveFeature: 'keep-alive',
  serverFeature: 'server',
};

export default defineConfig(({ mode }) => ({
  resolve: { alias },
  plugins: [referencePlugin],
  // `npm ci` builds the library, and a line for each file would hide any real message.
  logLevel: mode === 'library' ? 'warn' : 'info',
  // Only `npm run build` makes the library. Storybook reads this file too.
  build:
    mode === 'library'
      ? {
          target: 'es2022',
          minify: false,
          sourcemap: true,
          reportCompressedSize: false,
          lib: { entry: Object.values(alias) },
          rolldownOptions: {
            external: [/^react(-dom)?($|\/)/, 'sorted-btree'],
            plugins: [markCommonJs],
            onLog,
            output: [
              { ...perModule, format: 'es', dir: 'dist/esm' },
              { ...perModule, format: 'cjs', dir: 'dist/cjs' },
            ],
          },
        }
      : { rolldownOptions: { onLog } },
  oxc: mode === 'library' ? { jsx: { development: false } } : {},
  test: {
    // One more than there are cores, because many tests wait for React's timers.
    maxWorkers: availableParallelism() + 1,
    coverage: { include: ['src/**'], reporter: ['text', 'html'], skipFull: true },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          globalSetup: ['test/support/check-out-release.ts'],
          include: ['test/**/*.test.{ts,tsx}'],
          exclude: [...NOT_IN_NPM_TEST, ...NODE_TESTS],
          ...unitTests,
        },
      },
      {
        extends: true,
        test: { name: 'node', include: NODE_TESTS, exclude: NOT_IN_NPM_TEST, ...unitTests },
      },
      {
        // Step counts and the largest inputs. V8 counts steps well only in a fresh process.
        extends: true,
        test: { name: 'slow', include: [SLOW_TESTS], ...unitTests, isolate: true },
      },
      {
        // What runs TypeScript or ESLint, and so is the same on every React.
        extends: true,
        test: {
          name: 'tooling',
          include: ['test/tooling/*.test.ts'],
          setupFiles: unitTests.setupFiles,
          testTimeout: 180_000,
          typecheck: {
            enabled: true,
            tsconfig: 'test/tsconfig.json',
            include: ['test/**/*.test-d.tsx'],
          },
        },
      },
      withProvider('basic', 'basic-provider', {
        include: ['test/{react,builtins,components/{plugins,portal-fill}}/**/*.test.tsx'],
      }),
      ...Object.entries(FEATURE_FOLDERS).map(([feature, folder]) =>
        withProvider(`only ${folder}`, 'one-feature', {
          include: [`test/features/${folder}/*.test.tsx`],
          exclude: [SLOW_TESTS],
          env: { FEATURE: feature },
        }),
      ),
      {
        test: {
          name: 'e2e',
          include: ['test/e2e/*.test.ts'],
          globalSetup: ['test/e2e/support/pack.ts'],
          // Under load, a framework's hydration could meet our time-out.
          fileParallelism: false,
          provide: { isReleaseCheck: mode === 'release' },
          testTimeout: 300_000,
          hookTimeout: 600_000,
        },
      },
      {
        // The tests run in Node, and drive Chromium, Firefox and WebKit in turn.
        extends: true,
        test: {
          name: 'browsers',
          include: ['test/browsers/*.test.js'],
          testTimeout: 60_000,
          hookTimeout: 120_000,
        },
      },
      {
        extends: true,
        plugins: [storybookTest({ configDir: '.storybook' })],
        test: {
          name: 'stories',
          maxWorkers: '100%',
          setupFiles: ['test/support/stories-setup.ts'],
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            provider: playwright({ launchOptions: launchOptions() }),
            viewport: { width: 1200, height: 900 },
            instances: (['light', 'dark'] as const).map((colorScheme) => ({
              name: colorScheme,
              browser: 'chromium',
              provider: playwright({
                launchOptions: launchOptions(),
                contextOptions: { colorScheme },
              }),
            })),
          },
        },
      },
    ],
  },
}));
