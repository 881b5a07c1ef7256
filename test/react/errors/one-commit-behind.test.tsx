import { act, fireEvent, screen } from '@testing-library/react';
import { createContext, use, useContext } from 'react';
import { Fill, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, AppBoundary, Bomb, Counter, mount } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

const ANN = { a: { name: 'Ann' } };
const BOB = { b: { name: 'Bob' } };

const field = (rows) => (props) => (
  <label>
    {rows[props.id].name}
    <input />
  </label>
);

function typeSomething() {
  const input = screen.getByRole('textbox');
  input.focus();
  fireEvent.change(input, { target: { value: 'typed' } });
  return () => {
    expect(screen.getByRole('textbox')).toBe(input);
    expect(input).toHaveValue('typed');
    expect(input).toHaveFocus();
  };
}

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  describe.each([true, false])('isolate: %s', (isolate) => {
    test.each(['before', 'after'])(
      'new props and new data in one update keep the input, with the outlet %s',
      (side) => {
        const onError = vi.fn();
        const page = (rows, id) => {
          const parts = [
            <Slot key="outlet" name="s" props={{ id }} isolate={isolate} />,
            <Kind key="contributor" slot="s">
              {field(rows)}
            </Kind>,
          ];
          return side === 'before' ? parts : parts.reverse();
        };
        const view = mount(page(ANN, 'a'), { onError });
        const expectSameInput = typeSomething();
        view.show(page(BOB, 'b'));
        expect([view.text(), onError.mock.calls]).toEqual(['Bob', []]);
        expectSameInput();
      },
    );

    test('content that reads a context does not crash when both go in one update', () => {
      allowCaught(/reading 'name'/);
      const User = createContext(null);
      const Name = () => useContext(User).name;
      const onError = vi.fn();
      const page = (user) => (
        <User.Provider value={user}>
          <Slot name="s" isolate={isolate} fallback="out" errorFallback="crashed" />
          {user && (
            <Kind slot="s">
              <Name />
            </Kind>
          )}
        </User.Provider>
      );
      const view = mount(page(ANN.a), { onError });
      view.show(page(null));
      expect([view.text(), onError.mock.calls]).toEqual(['out', []]);
    });

    test('a component in the content that meets a mixed pair recovers unreported', () => {
      allowCaught(/reading 'name'/);
      const Name = ({ row }) => row.name;
      const onError = vi.fn();
      const page = (rows, id) => (
        <>
          <Slot name="s" props={{ id }} isolate={isolate} />
          <Kind slot="s">{(props) => <Name row={rows[props.id]} />}</Kind>
        </>
      );
      const view = mount(page(ANN, 'a'), { onError });
      view.show(page(BOB, 'b'));
      expect([view.text(), onError.mock.calls]).toEqual(['Bob', []]);
    });
  });

  test('props that the latest callback cannot handle are reported once', () => {
    allowCaught(/reading 'name'/);
    const onError = vi.fn();
    const page = (id) => (
      <>
        <Slot name="s" props={{ id }} errorFallback="crashed" />
        <Kind slot="s">{field(ANN)}</Kind>
      </>
    );
    const view = mount(page('a'), { onError });
    view.show(page('missing'));
    expect([view.text(), onError.mock.calls.length]).toEqual(['crashed', 1]);
  });

  test('a contributor inside a contribution, two commits behind, keeps its input too', () => {
    const onError = vi.fn();
    const page = (rows, id) => (
      <>
        <Slot name="s" props={{ id }} />
        <Slot name="outer" />
        <Fill slot="outer">
          <Kind slot="s">{field(rows)}</Kind>
        </Fill>
      </>
    );
    const view = mount(page(ANN, 'a'), { onError });
    const expectSameInput = typeSomething();
    view.show(page(BOB, 'b'));
    expect([view.text(), onError.mock.calls]).toEqual(['Bob', []]);
    expectSameInput();
  });
});

test('a real error passes through 30 outlets that do not isolate', () => {
  allowCaught(/boom/);
  const level = (n) => <Slot name="s" props={{ n }} isolate={false} />;
  const view = mount(
    <AppBoundary>
      {level(1)}
      <Fill slot="s">{({ n }) => (n < 30 ? level(n + 1) : <Bomb />)}</Fill>
    </AppBoundary>,
  );
  expect(view.text()).toBe('app caught: boom');
});

test.skipIf(!use)('a callback that suspends on new props keeps its content', async () => {
  let resolve;
  const names = { a: Promise.resolve('Ann'), b: new Promise((done) => (resolve = done)) };
  const Name = ({ id }) => (
    <>
      {use(names[id])}
      <Counter />
    </>
  );
  const page = (id) => (
    <>
      <Slot name="s" props={{ id }} loadingFallback="…" />
      <Fill slot="s">{Name}</Fill>
    </>
  );
  const view = await act(async () => mount(page('a')));
  fireEvent.click(screen.getByRole('button'));
  await act(async () => view.show(page('b')));
  expect(view.text()).toContain('…');
  await act(async () => resolve('Bob'));
  expect(view.text()).toBe('Bob1');
});
