import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, inject, test } from 'vitest';
import { createApp, isReleaseCheck, projectRoot, REACT, run, writeFiles } from './support/shell.js';

const PROGRAM = `
  const registry = slots.createSlotRegistry();
  registry.add('bar', () => 'second', { order: 2 });
  registry.add('bar', () => 'first,', { order: 1 });
  const page = React.createElement(slots.SlotProvider, { registry }, React.createElement(slots.Slot, { name: 'bar' }));
  console.log(server.renderToStaticMarkup(page), typeof devtools.SlotInspector, typeof testing.measureHash);
`;
const MODULES = Object.entries({
  React: 'react',
  server: 'react-dom/server',
  slots: 'react-ordered-slots',
  devtools: 'react-ordered-slots/devtools',
  testing: 'react-ordered-slots/testing',
});

test.each([
  ['the tarball', () => inject('tarball')],
  ...(isReleaseCheck
    ? [['a git URL of the last commit', () => `git+${pathToFileURL(projectRoot)}`]]
    : []),
])('installed from %s, it renders an ordered slot by import and by require', (_, source) => {
  const app = createApp(source(), ...REACT);
  writeFiles(app, {
    'main.mjs':
      MODULES.map(([name, path]) => `import * as ${name} from '${path}';`).join('') + PROGRAM,
    'main.cjs':
      MODULES.map(([name, path]) => `const ${name} = require('${path}');`).join('') + PROGRAM,
  });
  for (const file of ['main.mjs', 'main.cjs']) {
    expect(run(app, 'node', file)).toBe('first,second function function\n');
  }
});

test('/core and /testing work where React is not installed', () => {
  const app = createApp(inject('tarball'));
  expect(readdirSync(join(app, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'react-ordered-slots',
    'sorted-btree',
  ]);
  writeFiles(app, {
    'main.cjs': `
      const use = ({ SortedSet }) => console.log(new SortedSet([['b', 2], ['a', 1]]).rankOf('b'));
      require('react-ordered-slots/testing');
      use(require('react-ordered-slots/core'));
      import('react-ordered-slots/testing').then(() => import('react-ordered-slots/core')).then(use);
    `,
  });
  expect(run(app, 'node', 'main.cjs')).toBe('1\n1\n');
});

test('the types of every entry point compile on TypeScript 5.4, the oldest that the docs name', () => {
  const app = createApp(inject('tarball'), 'typescript@5.4', '@types/react@19.3.4');
  const entries = ['', '/universal', '/core', '/devtools', '/testing'];
  const program = entries
    .map((path, n) => `export * as entry${n} from 'react-ordered-slots${path}';`)
    .join('\n');
  writeFiles(app, { 'main.mts': program, 'main.cts': program });
  const flags = ['--strict', '--noEmit', '--module', 'node16', '--target', 'es2020'];
  expect(run(app, 'npx', 'tsc', ...flags, 'main.mts', 'main.cts')).toBe('');
});

test("stack traces and go-to-definition reach the source, and the README's links work", () => {
  const app = createApp(inject('tarball'));
  const installed = join(app, 'node_modules/react-ordered-slots');
  const read = (path) => readFileSync(join(installed, path), 'utf8');
  const printStack = 'try { defineSlot(1); } catch (error) { console.log(error.stack); }';
  writeFiles(app, {
    'main.mjs': `import { defineSlot } from 'react-ordered-slots/core'; ${printStack}`,
    'main.cjs': `const { defineSlot } = require('react-ordered-slots/core'); ${printStack}`,
  });
  for (const file of ['main.mjs', 'main.cjs']) {
    expect(run(app, 'node', '--enable-source-maps', file)).toContain('src/store/define-slot.ts:');
  }

  const declarations = readdirSync(installed, { recursive: true }).filter((file) =>
    file.endsWith('.d.ts'),
  );
  const sources = declarations.flatMap((file) =>
    JSON.parse(read(`${file}.map`)).sources.map((source) => join(dirname(file), source)),
  );
  const links = [...read('README.md').matchAll(/(?:\]\(|src=")([^)"#]+)/g)].map(([, path]) => path);
  expect(Math.min(sources.length, links.length)).toBeGreaterThan(10);
  expect([...sources, ...links].filter((path) => !existsSync(join(installed, path)))).toEqual([]);
});

test('publint and attw find nothing', () => {
  expect(run(projectRoot, 'npx', 'publint', '--strict', inject('tarball'))).toContain('All good');
  expect(run(projectRoot, 'npx', 'attw', inject('tarball'))).toContain('No problems found');
});

test("the modules that load React carry 'use client', the others do not, and no type is `any`", () => {
  const dist = join(projectRoot, 'dist');
  const files = readdirSync(dist, { recursive: true }).filter((file) => /\.(js|ts)$/.test(file));
  const containing = (pattern, ending) =>
    files.filter(
      (file) => file.endsWith(ending) && pattern.test(readFileSync(join(dist, file), 'utf8')),
    );
  const clientModules = containing(/^["']use client["']/, '.js');
  expect(clientModules.length).toBeGreaterThan(0);
  expect(
    clientModules.filter(
      (file) => !/^(esm|cjs).(react|builtins|features|components|providers|dev)\b/.test(file),
    ),
  ).toEqual([]);
  expect(clientModules).toEqual(
    expect.arrayContaining(containing(/(from |require\()"react/, '.js')),
  );
  expect(containing(/^(?!\s*\/?\*).*\bany\b/m, '.d.ts')).toEqual([]);
});

test("a CommonJS plugin's Fill reaches an ESM host's outlet on the server", () => {
  const app = createApp(inject('tarball'), ...REACT);
  writeFiles(app, {
    'main.mjs': `
      import { createRequire } from 'node:module';
      import { createElement as h } from 'react';
      import { renderToPipeableStream } from 'react-dom/server';
      import { Slot, SlotProvider } from 'react-ordered-slots';
      const { Fill } = createRequire(import.meta.url)('react-ordered-slots');
      const page = h(SlotProvider, { ssr: true }, h(Slot, { name: 'bar' }), h(Fill, { slot: 'bar' }, h('b', null, 'plugin')));
      const stream = renderToPipeableStream(page, { onAllReady: () => stream.pipe(process.stdout) });
    `,
  });
  expect(run(app, 'node', 'main.mjs')).toContain('<b>plugin</b>');
});
