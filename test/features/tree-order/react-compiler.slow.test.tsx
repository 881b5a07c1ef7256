import { transformSync } from '@babel/core';
import * as React from 'react';
import * as library from 'react-ordered-slots';
import { createRequire } from 'node:module';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { mountBar } from '../../support/components.js';

/** Compiles a module that exports `List`, with the real React Compiler. */
function compileList(source) {
  const { code } = transformSync(`import { Fill } from 'library'; ${source}`, {
    filename: 'list.jsx',
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: ['babel-plugin-react-compiler'],
  });
  expect(code).toContain('react/compiler-runtime');
  const compilerOptions = { module: 'commonjs', target: 'es2022', jsx: 'react-jsx' };
  const { outputText } = ts.transpileModule(code, { fileName: 'list.jsx', compilerOptions });
  const require = createRequire(import.meta.url);
  const exports = {};
  new Function('require', 'exports', outputText)(
    (name) => (name === 'library' ? library : require(name)),
    exports,
  );
  return exports.List;
}

function textsOf(source, steps) {
  const List = compileList(source);
  const view = mountBar(null, {}, { ties: 'tree' });
  return steps.map((ids) => {
    view.show(<List ids={[...ids]} />);
    return view.text();
  });
}

const rows = (fillProps) => `
  function Row({ id, index }) { return <Fill slot="bar" ${fillProps}>{id}</Fill>; }
  export function List({ ids }) { return <>{ids.map((id, index) => <Row key={id} id={id} index={index} />)}</>; }
`;

// React 18 has no compiler runtime.
describe.skipIf(!React.use)('under the React Compiler', () => {
  test('a reorder of Fills that the list itself renders is seen', () => {
    const source = `export function List({ ids }) { return <>{ids.map((id) => <Fill key={id} slot="bar">{id}</Fill>)}</>; }`;
    expect(textsOf(source, ['abc', 'cab'])).toEqual(['abc', 'cab']);
  });

  test('with each Fill in a row, a reorder shows at the next insert at the latest', () => {
    expect(textsOf(rows(''), ['abc', 'cab', 'cxab']).at(-1)).toBe('cxab');
  });

  test('order={index} shows it at once', () => {
    expect(textsOf(rows('order={index}'), ['abc', 'cab'])).toEqual(['abc', 'cab']);
  });
});
