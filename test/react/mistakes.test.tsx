import { act } from '@testing-library/react';
import { use, useState } from 'react';
import { Fill, PortalFill, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Bomb, Item, mount, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test('an async callback is not called over and over, and gets one warning', async () => {
    const warnings = allowConsole(/Slot "bar": a render callback is async.*Remove `async`/);
    if (!use) allowCaught(/Objects are not valid as a React child/);
    let calls = 0;
    async function render() {
      // A way out for a version that would loop.
      if (++calls > 50) await new Promise(() => {});
      return 'loaded';
    }
    const view = await act(async () =>
      mountBar(<Kind slot="bar">{render}</Kind>, { errorFallback: 'failed' }),
    );
    expect([view.text(), warnings().length]).toEqual([use ? 'loaded' : 'failed', 1]);
    expect(calls).toBeLessThan(5);
  });

  test('several whose id and anchors are null all show, as if those were left out', () => {
    const fills = [...'abc'].map((label) => (
      <Kind key={label} slot="bar" id={null} before={null} after={null} children={label} />
    ));
    expect(mountBar(fills).text()).toBe('abc');
  });

  test.each([
    ['more', 1, 2],
    ['fewer', 2, 1],
  ])('a callback that calls %s hooks than before is told where they belong', (_, before, after) => {
    allowCaught(/Rendered (more|fewer) hooks|change in the order of Hooks/);
    const warnings = allowConsole(/Slot "bar": a render callback calls a hook.*Move the hook/);
    const useHooks = (count) => Array.from({ length: count }, useState).length;
    const page = (count) => <Kind slot="bar">{() => useHooks(count)}</Kind>;
    mountBar(page(before)).show(page(after));
    expect(warnings()).toHaveLength(1);
  });

  test("a contributor in its own slot's fallback is a loop, whose error gives that as a cause", () => {
    const onError = vi.fn();
    mount(<Slot name="bar" fallback={<Kind slot="bar">default</Kind>} />, { onError });
    expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([
      expect.stringMatching(/Slot "bar": each update .* in its own outlet's `fallback`/),
    ]);
  });

  test('errorFallback can name what failed, and show what that replaced', () => {
    allowCaught(/boom/);
    const errorFallback = ({ slot, id, replaced }) => (
      <>
        {slot}/{id}:{replaced}
      </>
    );
    const view = mountBar(
      <>
        <Fill slot="bar" id="save">
          {({ n }) => `original${n}`}
        </Fill>
        <Kind slot="bar" id="save" priority={1} children={<Bomb />} />
        <Kind slot="bar" id="alone" children={<Bomb />} />
      </>,
      { props: { n: 1 } },
      { errorFallback },
    );
    expect(view.text()).toBe('bar/save:original1bar/alone:');
  });
});

test("a component's own mistake with hooks is not blamed on the callback", () => {
  allowCaught(/Rendered more hooks|change in the order of Hooks/);
  const Faulty = ({ count }) => Array.from({ length: count }, useState).length;
  const page = (count) => <Fill slot="bar" children={<Faulty count={count} />} />;
  const view = mountBar(page(1), { errorFallback: 'failed' });
  view.show(page(2));
  expect(view.text()).toBe('failed');
});

test('a slot that empties and fills many times is no loop, and nor is a Fill for another slot', () => {
  const onError = vi.fn();
  const fallback = <Fill slot="other">other</Fill>;
  const page = (isOn) => [isOn && <Item key="a" label="a" />, <Slot key="other" name="other" />];
  const view = mountBar(page(false), { fallback }, { onError });
  for (let turn = 0; turn < 40; turn++) view.show(page(turn % 2 === 0));
  expect([view.text(), onError.mock.calls]).toEqual(['other', []]);
});

test.each([
  [<Fill name="bar" />, '<Fill> has no `name` prop. Write slot="bar".'],
  [<PortalFill name="bar" />, '<PortalFill> has no `name` prop. Write slot="bar".'],
  [<Slot slot="bar" />, '<Slot> has no `slot` prop. Write name="bar".'],
])('a slot that is given under the wrong prop is refused (%#)', (element, message) => {
  allowCaught(/has no `/);
  expect(() => mount(element)).toThrow(`Slot "bar": ${message}`);
});
