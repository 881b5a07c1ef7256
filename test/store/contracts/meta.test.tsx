import { act, render } from '@testing-library/react';
import {
  BasicSlotProvider,
  createSlotProvider,
  createSlotRegistry,
  defineContract,
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  SlotScope,
  useSlotEntries,
} from 'react-ordered-slots';
import * as v from 'valibot';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ALL_KINDS, mount } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import * as release from '../../support/release.js';

const WRONG = /Slot "bar(@\w+)?": `meta.title` does not fit the slot's contract/;
const Titles = () => useSlotEntries('bar').map(({ meta }) => `[${meta.title}${meta.size ?? ''}]`);
const nothing = () => null;

describe.each([
  ['zod', z.object({ title: z.string().trim(), size: z.number().optional() })],
  ['Valibot', v.object({ title: v.pipe(v.string(), v.trim()), size: v.optional(v.number()) })],
])('with %s', (_, meta) => {
  const contracts = [defineContract('bar', { meta })];
  const open = (children, props) =>
    mount(
      <>
        <Titles />
        {children}
      </>,
      { contracts, ...props },
    );

  test.each([...ALL_KINDS, ['a Fill of 0.3.0', release.Fill]])(
    'a wrong meta of %s crashes its plugin alone',
    (_, Kind) => {
      allowCaught(WRONG);
      const onError = vi.fn();
      const view = open(
        <>
          <PluginBoundary
            name="bad"
            children={<Kind slot="bar" meta={{ title: { en: 'Hi' } }} children="x" />}
          />
          <PluginBoundary
            name="good"
            children={<Kind slot="bar" meta={{ title: ' as given' }} children="x" />}
          />
        </>,
        { onError },
      );
      expect(view.text()).toBe('[ as given]');
      expect(onError.mock.calls[0]).toEqual([
        expect.objectContaining({ message: expect.stringMatching(WRONG) }),
        expect.objectContaining({ plugin: 'bad' }),
      ]);
    },
  );

  test.each([SlotProvider, BasicSlotProvider, createSlotProvider([])])(
    'every provider checks, in a scope too (%#)',
    (Provider) => {
      allowCaught(WRONG);
      const fill = (
        <SlotScope
          slots={['bar']}
          id="card"
          children={<Fill slot="bar" meta={{}} children="x" />}
        />
      );
      expect(() => render(<Provider contracts={contracts} children={fill} />)).toThrow(WRONG);
    },
  );

  test('`add` and `update` throw, and change nothing', () => {
    const registry = createSlotRegistry({ contracts });
    const handle = registry.add('bar', nothing, { meta: { title: 'a' } });
    const entries = registry.entries('bar');
    expect(() => registry.add('bar', nothing, { meta: { title: 1 } })).toThrow(WRONG);
    expect(() => registry.add('bar', nothing)).toThrow('Slot "bar": `meta` does not fit');
    expect(() => handle.update({ order: 5, meta: {} })).toThrow(WRONG);
    expect(registry.entries('bar')).toBe(entries);
  });

  test('hiding an id needs no meta, and nor does what is disabled', () => {
    expect(
      open(
        <>
          <Fill slot="bar" id="a" meta={{ title: 'a' }} children="a" />
          <Fill slot="bar" id="a" priority={1} />
          <Fill slot="bar" enabled={false} children="b" />
        </>,
      ).text(),
    ).toBe('');
  });

  test('one that inherits answers for its own fields, and shows only while the whole is right', () => {
    allowCaught(/`meta.size` does not fit/);
    const base = <Fill slot="bar" id="a" meta={{ title: 'a' }} children="a" />;
    const page = (hasBase, size) => (
      <>
        <Titles />
        {hasBase && base}
        <Fill slot="bar" id="a" priority={1} inheritMeta meta={{ size }} children="b" />
      </>
    );
    const view = mount(page(false, 1), {
      contracts,
      overrides: [{ slot: 'bar', id: 'a', enabled: true }],
    });
    expect(view.text()).toBe('');
    view.show(page(true, 1));
    expect(view.text()).toBe('[a1]');
    expect(() => view.show(page(true, 'big'))).toThrow('`meta.size` does not fit');
  });

  test('a wrong field of a stored row is ignored with a warning, and the rest applies', () => {
    const warnings = allowConsole(
      /Slot "bar": a field of a stored row is ignored. Its `meta.title`/,
    );
    const fills = [...'ab'].map((id) => (
      <Fill key={id} slot="bar" id={id} meta={{ title: id }} children={id} />
    ));
    const overrides = [{ slot: 'bar', id: 'b', order: -1, meta: { title: { en: 'B' }, size: 2 } }];
    expect([open(fills, { overrides }).text(), warnings().length]).toEqual(['[b2][a]', 1]);
  });

  test("a provider's contracts apply to its registry, and drop what was wrong there", () => {
    const logged = allowConsole(WRONG);
    const registry = createSlotRegistry();
    for (const title of [1, 'a']) registry.add('bar', nothing, { meta: { title } });
    expect([open(null, { registry }).text(), logged().length]).toEqual(['[a]', 1]);
    expect(() => act(() => registry.add('bar', nothing, { meta: {} }))).toThrow(WRONG);
  });
});

test('a strict schema costs a stored row only the field that it does not know', () => {
  allowConsole(/a field of a stored row is ignored/);
  const contracts = [defineContract('bar', { meta: z.strictObject({ title: z.string() }) })];
  const overrides = [{ slot: 'bar', id: 'a', meta: { title: 'stored', size: 2 } }];
  expect(
    mount(
      <>
        <Titles />
        <Fill slot="bar" id="a" meta={{ title: 'a' }} children="a" />
      </>,
      { contracts, overrides },
    ).text(),
  ).toBe('[stored]');
});

test('inline contracts make nothing mount or render again', () => {
  const Content = vi.fn(() => 'a');
  const children = (
    <>
      <Slot name="bar" />
      <Fill slot="bar" children={<Content />} />
    </>
  );
  const page = () => (
    <SlotProvider
      contracts={[defineContract('bar', { formerNames: { old: true } })]}
      children={children}
    />
  );
  const view = render(page());
  Content.mockClear();
  view.rerender(page());
  expect([view.container.textContent, Content.mock.calls.length]).toEqual(['a', 0]);
});

const formerly = (slot, ...names) =>
  defineContract(slot, { formerNames: Object.fromEntries(names.map((name) => [name, true])) });

test.each([
  [() => [formerly('a'), formerly('a')], 'Slot "a": two contracts claim this name'],
  [
    () => [formerly('a', 'old'), formerly('b', 'old')],
    'Slot "old": two contracts claim this name, those of "a" and "b"',
  ],
  [() => [formerly('a', 'b'), formerly('b')], 'Slot "b": two contracts claim'],
  [() => [formerly('a', 'a')], 'makes a cycle'],
  [() => [formerly('a', 'b'), formerly('b', 'c'), formerly('c', 'a')], 'makes a cycle'],
  [() => [{ slot: 'a' }], 'Make each with defineContract'],
  [() => [formerly('a'), null], 'Make each with defineContract'],
  [() => formerly('a'), 'not a list of contracts'],
  [() => defineContract('a', { formerNames: ['old'] }), '`formerNames` is wrong'],
  [() => defineContract('a', { meta: { title: String } }), 'Pass a Standard Schema'],
])('bad contracts are refused (%#)', (make, message) => {
  expect(() => createSlotRegistry({ contracts: make() })).toThrow(message);
});

test.each([
  z.string().refine(async () => true),
  v.pipeAsync(
    v.string(),
    v.checkAsync(async () => true),
  ),
])('an asynchronous schema is refused (%#)', (meta) => {
  const registry = createSlotRegistry({ contracts: [defineContract('bar', { meta })] });
  expect(() => registry.add('bar', nothing, { meta: 'a' })).toThrow(
    /Slot "bar": its contract's schema is asynchronous/,
  );
});
