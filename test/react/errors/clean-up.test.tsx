import { useEffect, useLayoutEffect } from 'react';
import { Fill, PortalFill, Slot } from 'react-ordered-slots';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, AppBoundary, Bomb, Item, mount, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

// Off while StrictMode tries the effects out.
let isArmed;
beforeEach(() => {
  isArmed = false;
  allowCaught(/boom/);
});

const listed = (entries) => entries.map(({ key, element }) => <p key={key}>{element}</p>);

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('%s whose clean-up throws', (_, useSomeEffect) => {
  function Faulty() {
    useSomeEffect(() => () => void (isArmed && Bomb({})), []);
    return 'faulty';
  }

  describe.each([
    ['no layout', undefined],
    ['a layout', listed],
  ])('in an outlet with %s', (_, children) => {
    test.each(ALL_KINDS.filter(([name]) => name !== 'PortalFill'))(
      'is reported when its plugin is removed, and the others still show (%s)',
      (_, Kind) => {
        const onError = vi.fn();
        const page = (hasPlugin) => [
          <Item key="a" label="a" />,
          hasPlugin && (
            <Kind key="plugin" slot="bar" id="plugin">
              <Faulty />
            </Kind>
          ),
        ];
        const view = mountBar(page(true), { children }, { onError });
        isArmed = true;
        view.show(page(false));
        expect(view.text()).toBe('a');
        expect(onError.mock.calls).toEqual([
          [
            expect.objectContaining({ message: 'boom' }),
            { slot: 'bar', id: 'plugin', componentStack: expect.any(String) },
          ],
        ]);
      },
    );
  });

  test.each([
    ['Fill', Fill],
    ['PortalFill', PortalFill],
  ])('is reported when the last %s is disabled', (_, Kind) => {
    const onError = vi.fn();
    const page = (enabled) => (
      <Kind slot="bar" enabled={enabled}>
        <Faulty />
      </Kind>
    );
    const view = mountBar(page(true), { fallback: 'none' }, { onError });
    isArmed = true;
    view.show(page(false));
    expect([view.text(), onError.mock.calls.length]).toEqual(['none', 1]);
  });

  test('starts no loop when a neighbour has the same fault', () => {
    const onError = vi.fn();
    const page = (ids) =>
      ids.map((id) => (
        <Fill key={id} slot="bar">
          <Faulty />
        </Fill>
      ));
    const view = mountBar(page([1, 2]), { errorFallback: 'crashed' }, { onError });
    isArmed = true;
    view.show(page([1]));
    isArmed = false;
    expect(view.text()).toMatch(/^(faulty|crashed)$/);
    expect(onError).toHaveBeenCalled();
  });

  test("reaches the app's boundary under isolate={false}", () => {
    const page = (content) => (
      <AppBoundary>
        <Slot name="bar" isolate={false} />
        <Fill slot="bar">{content}</Fill>
      </AppBoundary>
    );
    const view = mount(page(<Faulty />));
    isArmed = true;
    view.show(page(null));
    expect(view.text()).toBe('app caught: boom');
  });
});

test("an error of the host's own layout still reaches the app, even just after a removal", () => {
  const onError = vi.fn();
  const page = (labels, isBroken) => (
    <AppBoundary>
      <Slot name="bar">{(entries) => (isBroken ? <Bomb /> : listed(entries))}</Slot>
      {[...labels].map((label) => (
        <Item key={label} label={label} />
      ))}
    </AppBoundary>
  );
  const view = mount(page('ab'), { onError });
  view.show(page('a'));
  view.show(page('a', true));
  expect([view.text(), onError.mock.calls]).toEqual(['app caught: boom', []]);
});
