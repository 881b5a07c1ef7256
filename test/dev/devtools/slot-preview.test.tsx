import { act, fireEvent, render, screen } from '@testing-library/react';
import { Suspense } from 'react';
import {
  createSlotRegistry,
  defineContract,
  Fill,
  PluginBoundary,
  Slot,
} from 'react-ordered-slots';
import { SlotPreview } from 'react-ordered-slots/devtools';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { ALL_KINDS, Bomb, COMPONENT_KINDS, Counter } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';

const regions = () =>
  screen
    .queryAllByRole('region')
    .map((region) => `${region.getAttribute('aria-label')}: ${region.textContent}`);
const preview = (element) => render(element, { wrapper: SlotPreview });

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test('shows in a region named after its slot, with its props, and keeps its state', () => {
    const page = (title, more) => (
      <SlotPreview props={{ toolbar: { title } }}>
        <Kind slot="toolbar">
          {({ title }) => (
            <>
              {title}
              <Counter />
            </>
          )}
        </Kind>
        {more && <Kind slot="constructor">{(props) => JSON.stringify(props)}</Kind>}
      </SlotPreview>
    );
    const { rerender } = render(page('a'));
    fireEvent.click(screen.getByRole('button'));
    rerender(page('b', true));
    expect(regions()).toEqual(['constructor: {}', 'toolbar: b1']);
    rerender(page('b'));
    expect(regions()).toEqual(['toolbar: b1']);
  });

  test('has a region only while its slot has no outlet', () => {
    const page = (hasOutlet) => (
      <>
        <Kind slot="bar">a</Kind>
        {hasOutlet && <Slot name="bar" />}
      </>
    );
    const { rerender, container } = preview(page(true));
    expect([regions(), container.textContent]).toEqual([[], 'a']);
    rerender(page(false));
    expect(regions()).toEqual(['bar: a']);
    rerender(page(true));
    expect([regions(), container.textContent]).toEqual([[], 'a']);
  });

  test.each([
    ['its content', <Kind slot="bar" children={<Bomb />} />],
    ['its `when`', <Kind slot="bar" when={() => Bomb({})} children="a" />],
    [
      "its content, in the test's own outlet",
      [<Slot key={1} name="bar" />, <Kind key={2} slot="bar" children={<Bomb />} />],
    ],
    ['its plugin', <PluginBoundary name="p" children={<Bomb />} />],
  ])('an error in %s is thrown, after onError', (_, children) => {
    allowCaught(/boom/);
    const onError = vi.fn();
    expect(() => render(<SlotPreview onError={onError} children={children} />)).toThrow('boom');
    expect(onError).toHaveBeenCalled();
  });
});

test('an outlet inside content counts, even if its contributions need its props', () => {
  allowCaught(/reading 'name'/);
  preview(
    <>
      <Fill slot="outer" children={<Slot name="inner" props={{ user: { name: 'Ann' } }} />} />
      <Fill slot="inner">{({ user }) => user.name}</Fill>
    </>,
  );
  expect(regions()).toEqual(['outer: Ann']);
});

test.each([
  ['itself', { a: 'a' }],
  ['a slot that shows it', { a: 'b', b: 'a' }],
])('a slot that shows %s for a few levels keeps one region', (_, shows) => {
  preview(
    Object.entries(shows).map(([slot, inner]) => (
      <Fill key={slot} slot={slot}>
        {({ depth = 0 }) =>
          depth < 2 ? <Slot name={inner} props={{ depth: depth + 1 }} /> : 'end'
        }
      </Fill>
    )),
  );
  expect(regions()).toEqual([expect.stringMatching(/^[ab]: end$/)]);
});

test("the test's own outlet counts while it waits under `suspend`", async () => {
  const { Gate, open } = createGate();
  const page = (
    <>
      <Suspense fallback="skeleton" children={<Slot name="bar" suspend />} />
      <Fill slot="bar" children={<Gate>a</Gate>} />
    </>
  );
  const { container } = await act(async () => preview(page));
  expect([regions(), container.textContent]).toEqual([[], 'skeleton']);
  await act(open);
  expect([regions(), container.textContent]).toEqual([[], 'a']);
});

test("it takes the provider's props", () => {
  const registry = createSlotRegistry();
  registry.add('bar', () => 'a', { id: 'a' });
  render(<SlotPreview registry={registry} overrides={[{ slot: 'bar', id: 'b', order: -1 }]} />);
  act(() => void registry.add('bar', () => 'b', { id: 'b' }));
  expect(regions()).toEqual(['bar: ba']);
});

test('wrong `props` are refused', () => {
  allowCaught(/<SlotPreview>/);
  expect(() => render(<SlotPreview props={null} />)).toThrow('<SlotPreview>: `props` is null.');
});

describe.each(COMPONENT_KINDS)('with contracts, %s', (_, Kind) => {
  const contracts = [defineContract('cards', { meta: z.object({ title: z.string() }) })];
  const open = (children) => render(<SlotPreview contracts={contracts} children={children} />);

  test.each([
    [{ slot: 'cards', meta: { title: 1 } }, /`meta.title` does not fit/],
    [{ slot: 'crads' }, /Slot "crads": no contract has this name.*"cards"/],
  ])('fails for %j', (props, message) => {
    allowCaught(message);
    expect(() => open(<Kind {...props} children="a" />)).toThrow(message);
  });

  test('shows its meta beside the region, and may have slots of its own', () => {
    open(
      <>
        <Kind slot="cards" meta={{ title: 'A', onRun() {} }} children={<Slot name="own" />} />
        <Fill slot="own" children="a" />
      </>,
    );
    expect([regions(), screen.getByRole('note').textContent]).toEqual([
      ['cards: a'],
      '{"title":"A","onRun":"<function>"}',
    ]);
  });
});
