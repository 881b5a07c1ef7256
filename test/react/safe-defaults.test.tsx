import { act } from '@testing-library/react';
import { Suspense, useEffect, useLayoutEffect } from 'react';
import { createSlotRegistry, Fill, PluginBoundary, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Bomb, mount, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test.each([undefined, null, 0, ''])('enabled={%j} is off, until it is true', (off) => {
    const page = (enabled) => <Kind slot="bar" enabled={enabled} children="admin" />;
    const view = mountBar(page(off));
    const texts = [view.text()];
    for (const enabled of [true, off]) {
      view.show(page(enabled));
      texts.push(view.text());
    }
    expect(texts).toEqual(['', 'admin', '']);
  });

  describe.each([
    {},
    { suspend: true },
    { transition: true },
    { children: (all) => all.map(({ element }) => element) },
  ])('in an outlet with %o', (outlet) => {
    const contributors = {
      'mounts with it': (fill) => fill,
      'is inside another Fill': (fill) => (
        <>
          <Slot name="outer" />
          <Fill slot="outer" children={fill} />
        </>
      ),
    };

    test.each(Object.entries(contributors))(
      'the fallback never mounts if one %s',
      async (_, place) => {
        allowConsole(/ignores an outlet's `transition`/);
        const onMount = vi.fn();
        const Redirect = () => void useLayoutEffect(() => void onMount(), []);
        const page = (content) => (
          <Suspense>
            <Slot
              name="bar"
              fallback={
                <>
                  <Redirect />
                  none
                </>
              }
              {...outlet}
            />
            {content}
          </Suspense>
        );
        const view = await act(async () => mount(page(place(<Kind slot="bar" children="a" />))));
        expect([view.text(), onMount.mock.calls.length]).toEqual(['a', 0]);
        await act(async () => view.show(page(null)));
        expect(view.text()).toBe('none');
      },
    );
  });

  test("onError gets React's component stack, for content and for a plugin", () => {
    allowCaught(/boom/);
    const onError = vi.fn();
    const Around = ({ children }) => children;
    const bomb = <Around children={<Bomb />} />;
    mountBar(
      <>
        <Kind slot="bar" children={bomb} />
        <PluginBoundary name="p" children={bomb} />
      </>,
      {},
      { onError },
    );
    expect(onError.mock.calls.map(([, info]) => info.componentStack)).toEqual(
      Array(2).fill(expect.stringMatching(/Bomb[^]*Around/)),
    );
  });
});

test('a handle keeps `enabled` as it was until that is passed, and `undefined` turns it off', () => {
  const registry = createSlotRegistry();
  const handle = registry.add('bar', () => null);
  const counts = [{ order: 1 }, { enabled: undefined }, { order: 2 }, { enabled: true }].map(
    (changes) => {
      handle.update(changes);
      return registry.entries('bar').length;
    },
  );
  expect(counts).toEqual([1, 0, 0, 1]);
});

test('an empty slot shows its fallback at once, which stays mounted for another empty slot', () => {
  const onUnmount = vi.fn();
  const Fallback = () => (useEffect(() => onUnmount, []), 'none');
  const page = (name) => <Slot name={name} fallback={<Fallback />} />;
  const view = mount(page('a'));
  expect(view.text()).toBe('none');
  onUnmount.mockClear();
  view.show(page('b'));
  expect([view.text(), onUnmount.mock.calls.length]).toEqual(['none', 0]);
});

test('the fallback does not mount when the outlet and its Fill move to another slot together', () => {
  const Fallback = vi.fn(() => 'none');
  const page = (name) => (
    <>
      <Slot name={name} fallback={<Fallback />} />
      <Fill slot={name} children={name} />
    </>
  );
  const view = mount(page('a'));
  view.show(page('b'));
  expect([view.text(), Fallback.mock.calls.length]).toEqual(['b', 0]);
});
