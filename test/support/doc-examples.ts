import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';

export const pages = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs').map((name) => join('docs', name)),
];

export const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map(
    ([, language, code], index) => ({
      name: `${page}.${index + 1}.${language}`,
      code,
    }),
  ),
);

/** The example on that page of the manual which has that text. */
export const findExample = (page, text) =>
  examples.find(({ name, code }) => name.startsWith(join('docs', page)) && code.includes(text));

const modules = {
  '@testing-library/react': await import('@testing-library/react'),
  dayjs: (await import('dayjs')).default,
  'radix-ui': await import('radix-ui'),
  react: await import('react'),
  'react/jsx-runtime': await import('react/jsx-runtime'),
  'react-ordered-slots': await import('react-ordered-slots'),
  'react-ordered-slots/core': await import('react-ordered-slots/core'),
  'react-ordered-slots/devtools': await import('react-ordered-slots/devtools'),
  'react-hook-form': await import('react-hook-form'),
  'react-router': await import('react-router'),
  'react-ordered-slots/testing': await import('react-ordered-slots/testing'),
  zod: await import('zod'),
  vitest: { expect, test: (_, body) => body() },
};

/** Returns the example's exports. Each `// => value` in it is checked. */
export function runExample({ name, code }) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'check($1).toEqual($2);');
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(checked, { fileName: name, compilerOptions });
  const exports = {};
  new Function('require', 'exports', 'check', outputText)((path) => modules[path], exports, expect);
  return exports;
}
