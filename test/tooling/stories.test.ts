// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { readReference } from '../../.storybook/read-reference.js';
import { diagnosticsOf } from '../support/type-check.js';

const stories = Object.values(
  import.meta.glob('../../stories/**/*.stories.tsx', { eager: true }),
).flatMap(({ default: { title }, ...named }) =>
  Object.entries(named).map(([name, story]) => ({ title, id: name, ...story })),
);

test("each story's code builds as it is pasted, with no other file", () => {
  const files = stories.map(({ title, id, parameters }) => [
    `pasted/${title} ${id}.tsx`,
    parameters.docs.source.code,
  ]);
  expect(files.length).toBeGreaterThan(40);
  expect(diagnosticsOf(files)).toBe('');
}, 180_000);

test('no story plays as it opens, and only those with controls have that tab', () => {
  expect(stories.filter(({ play }) => play)).toEqual([]);
  const ids = (matches) => stories.filter(matches).map(({ id }) => id);
  expect(ids(({ parameters }) => parameters.controls?.disable === false)).toEqual(
    ids(({ args }) => args),
  );
});

test('each component and hook has a page named after it, whose every row has a type and a meaning', () => {
  const references = readReference();
  const pages = stories.filter(({ title }) => title === 'Reference').map(({ name }) => name);
  expect(pages.sort()).toEqual(Object.keys(references).sort());
  for (const [name, { summary, tables }] of Object.entries(references)) {
    const incomplete = tables
      .flatMap(({ rows }) => rows)
      .filter(({ type, meaning }) => !type || !meaning);
    expect([name, !!summary, tables.length > 0, incomplete]).toEqual([name, true, true, []]);
  }
  const [{ rows }] = references.Slot.tables;
  expect(rows.find(({ name }) => name === 'waitTimeout')).toMatchObject({
    type: 'number',
    defaultValue: '2000',
  });
  expect(rows.map(({ name }) => name)).toContain('props');
});
