// @vitest-environment jsdom
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { examples, pages, runExample } from '../support/doc-examples.js';
import { diagnosticsOf, options } from '../support/type-check.js';

test('the API reference links every export of every entry point, and no other', () => {
  const entryPoints = Object.values(options.paths).map(([path]) => resolve('test', path));
  const program = ts.createProgram(entryPoints, options);
  const checker = program.getTypeChecker();
  const exported = entryPoints.flatMap((path) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
  );
  const rows = readFileSync('docs/api.md', 'utf8').matchAll(/\[`<?(\w+)[^`]*`\]\(\S+\.md\S*\)/g);
  const sorted = (names) => [...new Set(names)].sort();
  expect(sorted([...rows].map(([, name]) => name))).toEqual(
    sorted(exported.map(({ name }) => name)),
  );
});

test.each(pages)('the links in %s lead to a page and a heading', (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = readFileSync(page, 'utf8').replace(/^```[^]*?^```|`[^`]*`/gm, '');
  const broken = [...prose.matchAll(/\]\(([^)#]*)(?:#([^)]+))?\)/g)].filter(([, file, anchor]) => {
    const path = file ? join(dirname(page), file) : page;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the examples in the docs and the stories type-check', () => {
  const stories = ts.sys.readDirectory('stories', ['.tsx']);
  expect(Math.min(examples.length, stories.length)).toBeGreaterThan(10);
  expect(
    diagnosticsOf(
      examples.map(({ name, code }) => [name, code]),
      stories,
    ),
  ).toBe('');
}, 180_000);

// An example that states a result, as `// => value` or with `expect`, is run.
test.each(examples.filter(({ code }) => /\/\/ => |expect\(/.test(code)))(
  '$name gives the results that it states',
  (example) => {
    expect.hasAssertions();
    runExample(example);
  },
);
