import { act, fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { AppBoundary, Bomb, Counter, Item, mount, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';

beforeEach(() => allowCaught(/boom/));

describe.each([
  ['Fill', Fill],
  ['PortalFill', PortalFill],
])('%s', (_, Kind) => {
  const beside = (content) => (
    <>
      <Fill slot="bar">
        <Counter />
      </Fill>
      <Kind slot="bar" id="x">
        {content}
      </Kind>
    </>
  );

  test('an error goes to onError once, and the neighbours keep working', () => {
    const onError = vi.fn();
    const view = mountBar(
      beside(() => Bomb({})),
      {},
      { onError },
    );
    fireEvent.click(screen.getByRole('button'));
    expect(view.text()).toBe('1');
    expect(onError.mock.calls).toEqual([
      [
        expect.objectContaining({ message: 'boom' }),
        { slot: 'bar', id: 'x', componentStack: expect.any(String) },
      ],
    ]);
  });

  test("the outlet's errorFallback wins over the provider's, even when it is null", () => {
    const textWith = (errorFallback) =>
      mountBar(beside(<Bomb />), { errorFallback }, { errorFallback: 'provider' }).text();
    expect([undefined, 'outlet', null].map(textWith)).toEqual(['0provider', '0outlet', '0']);
  });

  test('retry renders it again, and reports again if it fails', () => {
    let isBroken = true;
    const onError = vi.fn();
    const errorFallback = ({ error, retry }) => <a onClick={retry}>{error.message}</a>;
    const view = mountBar(
      beside(() => (isBroken ? <Bomb /> : 'fine')),
      { errorFallback },
      { onError },
    );
    fireEvent.click(screen.getByText('boom'));
    expect(onError).toHaveBeenCalledTimes(2);
    isBroken = false;
    fireEvent.click(screen.getByText('boom'));
    expect(view.text()).toBe('0fine');
  });

  test('a new callback gets another try, and each new failure is reported', () => {
    const onError = vi.fn();
    const view = mountBar(beside(<Bomb />), {}, { onError });
    view.show(beside(<Bomb message="other boom" />));
    for (let round = 0; round < 4; round++) {
      view.show(beside('fine'));
      expect(view.text()).toBe('0fine');
      view.show(beside(<Bomb />));
    }
    expect(onError.mock.calls.map(([error]) => error.message)).toEqual([
      'boom',
      'other boom',
      'boom',
      'boom',
      'boom',
      'boom',
    ]);
  });

  let throws = 0;
  const throwingIn = (useSomeEffect) => () => void useSomeEffect(() => Bomb({}), []);
  test.each([
    ['while rendering', Bomb, 1],
    ['with a new message each time', () => Bomb({ message: `boom ${throws++}` }), 3],
    ['in a layout effect', throwingIn(useLayoutEffect), 3],
    ['in an effect', throwingIn(useEffect), 3],
  ])('one that keeps throwing %s does not loop when onError sets state', (_, Thrower, most) => {
    function App() {
      const [errors, setErrors] = useState(0);
      return (
        <SlotProvider onError={() => setErrors((count) => count + 1)}>
          <Slot name="bar" props={{ errors }} />
          <Kind slot="bar">{() => <Thrower />}</Kind>
          {errors}
        </SlotProvider>
      );
    }
    const reports = Number(render(<App />).container.textContent);
    expect(reports).toBeGreaterThan(0);
    expect(reports).toBeLessThanOrEqual(most);
  });

  test("isolate={false} lets the error through to the app's boundary", () => {
    const onError = vi.fn();
    const view = mount(
      <AppBoundary>
        <Slot name="bar" isolate={false} />
        {beside(<Bomb />)}
      </AppBoundary>,
      { onError },
    );
    expect(view.text()).toBe('app caught: boom');
    expect(onError).not.toHaveBeenCalled();
  });

  test.each([true, false])(
    'one that suspends shows loadingFallback alone (isolate: %s)',
    async (isolate) => {
      const { Gate, open } = createGate();
      const view = mountBar(beside(<Gate>done</Gate>), { loadingFallback: '…', isolate });
      fireEvent.click(screen.getByRole('button'));
      expect(view.text()).toBe('1…');
      await act(open);
      expect(view.text()).toBe('1done');
    },
  );
});

test('new outlet props get another try', () => {
  const show = ({ ok }) => (ok ? 'fine' : <Bomb />);
  const page = (ok) => (
    <>
      <Slot name="bar" props={{ ok }} errorFallback="failed" />
      <Fill slot="bar">{show}</Fill>
    </>
  );
  const view = mount(page(false));
  expect(view.text()).toBe('failed');
  view.show(page(true));
  expect(view.text()).toBe('fine');
});

test('a wrapper survives what it wraps, and a thrown non-error is caught too', () => {
  const Thrower = () => {
    throw 'boom';
  };
  const view = mountBar(
    <>
      <Fill slot="bar" id="x">
        <Thrower />
      </Fill>
      <Fill slot="bar" id="x" priority={1}>
        {(_, { replaced }) => <>({replaced})</>}
      </Fill>
      <Item label="a" />
    </>,
    { errorFallback: ({ error }) => error },
  );
  expect(view.text()).toBe('(boom)a');
});
