import { act, fireEvent, screen } from '@testing-library/react';
import { startTransition, Suspense, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Fill, Slot, SlotProvider, SlotScope } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import {
  ALL_KINDS,
  Counter,
  HIDERS,
  Item,
  mount,
  mountBar,
  visibleText,
} from '../../support/components.js';
import { createGate } from '../../support/gate.js';
import { renderWithoutAct, untilQuiet } from '../../support/without-act.js';
import { liveBytes } from '../../support/heap.js';

const OUTLET = { transition: true, loadingFallback: '…' };

describe.each(ALL_KINDS.filter(([name]) => name !== 'PortalFill'))('%s', (_, Kind) => {
  test.each([
    ['a new callback', 'first'],
    ['a new contributor', 'second'],
  ])('old content stays, and stays live, while %s suspends', async (_, key) => {
    const { Gate, open } = createGate();
    const view = mountBar(
      <Kind key="first" slot="bar">
        <Counter />
      </Kind>,
      OUTLET,
    );
    await act(async () =>
      view.show(
        <Kind key={key} slot="bar">
          <Gate>new</Gate>
        </Kind>,
      ),
    );
    await act(async () => fireEvent.click(screen.getByRole('button')));
    expect(visibleText(view.container)).toBe('1');
    await act(open);
    expect(view.text()).toBe('new');
  });

  test('a later change overtakes one that is still suspended', async () => {
    const { Gate } = createGate();
    const page = (key, content) => (
      <Kind key={key} slot="bar">
        {content}
      </Kind>
    );
    const view = mountBar(page('a', 'old'), OUTLET);
    await act(async () => view.show(page('b', <Gate />)));
    await act(async () => view.show(page('b', 'newest')));
    expect(view.text()).toBe('newest');
  });

  test('an old callback that cannot take the new props keeps its output until the new one is in', async () => {
    const onError = vi.fn();
    const { Gate, open } = createGate();
    const page = (rows, id) => (
      <>
        <Slot name="bar" props={{ id }} {...OUTLET} />
        <Kind slot="bar">{(props) => rows[props.id].content}</Kind>
      </>
    );
    const view = mount(page({ a: { content: 'old' } }, 'a'), { onError });
    await act(async () => view.show(page({ b: { content: <Gate>new</Gate> } }, 'b')));
    expect(visibleText(view.container)).toBe('old');
    await act(open);
    expect([view.text(), onError.mock.calls]).toEqual(['new', []]);
  });
});

test('a contribution that replaces nothing shows loadingFallback, and holds up no other', async () => {
  const { Gate, open } = createGate();
  const view = mountBar(
    <>
      <Item label="a" />
      <Fill slot="bar">
        <Gate>b</Gate>
      </Fill>
    </>,
    OUTLET,
  );
  expect(view.text()).toBe('a…');
  await act(open);
  expect(view.text()).toBe('ab');
});

test('`transition` can be turned on and off, and the slot can change, with no state lost', () => {
  const page = (transition, name = 'bar') => (
    <>
      <Slot name={name} transition={transition} />
      <Fill slot="bar">
        <Counter />
      </Fill>
      <Item slot="other" label="other" />
    </>
  );
  const view = mount(page(false));
  fireEvent.click(screen.getByRole('button'));
  for (const transition of [true, false, true]) view.show(page(transition));
  expect(view.text()).toBe('1');
  view.show(page(true, 'other'));
  expect(view.text()).toBe('other');
});

test('roots in which an outlet has replaced content are freed once they unmount', async () => {
  async function runAndUnmount() {
    const { Gate, open } = createGate();
    const container = document.createElement('div');
    const root = createRoot(container);
    const show = (key, content) =>
      act(async () =>
        root.render(
          <SlotProvider>
            <Slot name="bar" {...OUTLET} />
            <Fill key={key} slot="bar" children={content} />
          </SlotProvider>,
        ),
      );
    await show('first', 'old');
    await show('second', <Gate>new</Gate>);
    await act(open);
    expect(container.textContent).toBe('new');
    await act(async () => root.unmount());
    return new WeakRef(container);
  }
  const containers = [];
  for (let count = 0; count < 20; count++) containers.push(await runAndUnmount());
  // A WeakRef holds its target until the task ends, and React holds on to its last roots.
  await new Promise((resolve) => setTimeout(resolve));
  liveBytes();
  expect(containers.filter((container) => container.deref()).length).toBeLessThan(4);
});

test('content that suspends in a synchronous act logs nothing, and shows when it is ready', async () => {
  const { Gate, open } = createGate();
  const page = (key, content) => <Fill key={key} slot="bar" children={content} />;
  const view = mountBar(page('first', 'old'), OUTLET);
  view.show(page('second', <Gate>new</Gate>));
  expect(view.text()).toBe('old');
  await act(open);
  expect(view.text()).toBe('new');
});

test.each(HIDERS)(
  'content that left while %s hid the outlet does not return with it',
  async (_, Hider) => {
    const onShow = vi.fn();
    const Content = () => void useLayoutEffect(() => void onShow(), []);
    const page = (isHidden, hasContent) => (
      <>
        <Hider isHidden={isHidden} children={<Slot name="bar" transition />} />
        {hasContent && <Fill slot="bar" children={<Content />} />}
      </>
    );
    const view = mount(page(false, true));
    await act(async () => view.show(page(true, true)));
    await act(async () => view.show(page(true, false)));
    onShow.mockClear();
    await act(async () => view.show(page(false, false)));
    expect(onShow).not.toHaveBeenCalled();
  },
);

test.each(ALL_KINDS)(
  'a `when` of %s that throws is reported once, and rendering stops',
  async (_, Kind) => {
    const onError = vi.fn();
    const when = vi.fn(() => {
      throw new Error('boom');
    });
    const root = renderWithoutAct(
      <SlotProvider onError={onError}>
        <Slot name="bar" transition />
        <Kind slot="bar" when={when} children="a" />
        <Kind slot="bar" children="b" />
      </SlotProvider>,
    );
    await vi.waitFor(() => expect(root.text()).toBe('b'));
    await untilQuiet(() => when.mock.calls.length);
    expect(onError).toHaveBeenCalledOnce();
  },
);

describe.each([[], ['bar']])('with the private slots %j,', (...slots) => {
  test.each(['one Fill', 'a Fill for each page'])(
    "content that never loads does not hold up the app's next transition (%s)",
    async (kind) => {
      const { Gate } = createGate();
      let go;
      function App() {
        const [page, setPage] = useState('a');
        go = (next) => startTransition(() => setPage(next));
        return (
          <SlotScope slots={slots}>
            <Slot name="bar" {...OUTLET} />|{page}
            <Fill
              key={kind === 'one Fill' ? kind : page}
              slot="bar"
              children={page === 'b' ? <Gate /> : page}
            />
          </SlotScope>
        );
      }
      const root = renderWithoutAct(<SlotProvider children={<App />} />);
      await vi.waitFor(() => expect(root.text()).toBe('a|a'));
      for (const [page, text] of [
        ['b', 'a|b'],
        ['c', 'c|c'],
      ]) {
        go(page);
        await vi.waitFor(() => expect(root.text()).toBe(text));
        await untilQuiet();
      }
    },
  );
});

test('with `suspend`, the first load shows the skeleton, and later ones the old content', async () => {
  const [first, second] = [createGate(), createGate()];
  const page = (content) => (
    <>
      <Suspense fallback="skeleton" children={<Slot name="bar" suspend transition />} />
      <Fill slot="bar" children={content} />
    </>
  );
  const view = await act(async () => mount(page(<first.Gate children="1" />)));
  const texts = [];
  for (const step of [
    first.open,
    () => view.show(page(<second.Gate children="2" />)),
    second.open,
    () => {},
  ]) {
    texts.push(visibleText(view.container));
    await act(async () => step());
  }
  expect(texts).toEqual(['skeleton', '1', '1', '2']);
});
