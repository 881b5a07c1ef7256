import {
  createMemoryHistory,
  createRootRoute,
  createRoute,
  createRouter,
  Outlet,
  RouterProvider,
} from '@tanstack/react-router';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect, useRef, useState, version } from 'react';
import { ComboBox, Input, Select, Tabs } from 'react-aria-components';
import { useFormStatus } from 'react-dom';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Item, mount, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';

const NOT_PORTALS = ALL_KINDS.filter(([name]) => name !== 'PortalFill');

describe('an entry that a layout holds on to keeps its last content', () => {
  const Holder = ({ entries }) => useState(entries)[0][0].element;
  const children = (entries) => <Holder entries={entries} />;
  const expectToKeep = (toast) => {
    const page = (text) => (
      <>
        {toast(text)}
        <Item label="other" order={1} />
      </>
    );
    const view = mountBar(page('first'), { children });
    view.show(page('last'));
    view.show(page(''));
    expect(view.text()).toBe('last');
    view.show(page('back'));
    expect(view.text()).toBe('back');
  };

  test('when its child becomes empty', () =>
    expectToKeep((text) => <Fill slot="bar">{text && <p>{text}</p>}</Fill>));

  test.each(NOT_PORTALS)('when it is disabled along with new content (%s)', (_, Kind) =>
    expectToKeep((text) => <Kind slot="bar" enabled={!!text} children={<p>{text}</p>} />),
  );
});

describe.each(NOT_PORTALS)('options from %s', (_, Kind) => {
  const WARNING =
    /Slot "bar": its options came after the <select>.*inside the outlet's child function/;
  const select = (options) => <select value="pdf" onChange={() => {}} children={options} />;
  const show = (host) =>
    mount(
      <>
        {host}
        {['csv', 'pdf'].map((name) => (
          <Kind key={name} slot="bar" meta={name} children={<option value={name}>{name}</option>} />
        ))}
      </>,
    ).container.querySelector('select')?.value;

  test.each([
    ['as content', undefined],
    [
      'from a child function',
      (entries) => entries.map(({ meta }) => <option key={meta}>{meta}</option>),
    ],
  ])('miss the value of a <select> around the outlet, with a warning (%s)', (_, children) => {
    const warnings = allowConsole(WARNING);
    expect([show(select(<Slot name="bar" children={children} />)), warnings().length]).toEqual([
      'csv',
      1,
    ]);
  });

  test('get the value of a <select> inside the child function', () => {
    expect(
      show(<Slot name="bar">{(entries) => select(entries.map(({ element }) => element))}</Slot>),
    ).toBe('pdf');
  });

  test('in a <datalist> get no warning', () => {
    show(<datalist children={<Slot name="bar" />} />);
    expect(document.querySelectorAll('datalist option')).toHaveLength(2);
  });
});

test.each(ALL_KINDS)(
  "a host's effects see an empty slot, and a microtask from a layout effect sees it whole (%s)",
  async (_, Kind) => {
    const seen = {};
    function Host() {
      const element = useRef(null);
      useEffect(() => void (seen.inEffect ??= element.current.textContent), []);
      useLayoutEffect(() => {
        let isCurrent = true;
        queueMicrotask(() => isCurrent && (seen.inMicrotask = element.current.textContent));
        return () => void (isCurrent = false);
      }, []);
      return <div ref={element} children={<Slot name="bar" />} />;
    }
    mount(
      <>
        <Host />
        <Slot name="outer" />
        <Kind slot="bar" children="a" />
        <Fill slot="outer" children={<Kind slot="bar" order={1} children="b" />} />
      </>,
    );
    await Promise.resolve();
    expect(seen).toEqual({ inEffect: '', inMicrotask: 'ab' });
  },
);

test.each([
  ['Tabs', Tabs, null],
  ['Select', Select, null],
  ['ComboBox', ComboBox, <Input />],
])(
  "a contributor directly inside React Aria's %s shows twice, and once with an id",
  async (_, Host, parts) => {
    async function textWith(id) {
      const page = (
        <>
          <p children={<Slot name="bar" />} />
          <Host aria-label="Host">
            {parts}
            <Item label="a" id={id} />
          </Host>
        </>
      );
      return (await act(async () => mount(page))).container.querySelector('p').textContent;
    }
    expect([await textWith(undefined), await textWith('a')]).toEqual(['aa', 'a']);
  },
);

test.skipIf(!useFormStatus).each([
  ['Fill', Fill, 'idle'],
  ['PortalFill', PortalFill, 'pending'],
])("useFormStatus in a %s, while its contributor's form is pending", async (_, Kind, text) => {
  const Status = () => (useFormStatus().pending ? 'pending' : 'idle');
  let finish;
  const view = mountBar(
    <form action={() => new Promise((resolve) => (finish = resolve))}>
      <button />
      <Kind slot="bar" children={<Status />} />
    </form>,
  );
  await act(async () => fireEvent.click(screen.getByRole('button')));
  const whilePending = view.text();
  await act(async () => finish());
  expect(whilePending).toBe(text);
});

test.each([
  ['in the content logs an error on React 19', true],
  ['in the contributor logs none', false],
])("TanStack Router's useLoaderData %s as its route leaves", async (_, isInContent) => {
  allowCaught(/Could not find an active match/);
  const logged = allowConsole(/Could not find an active match/);
  vi.spyOn(window, 'scrollTo').mockImplementation(() => {});
  const onError = vi.fn();
  const root = createRootRoute({
    component: () => (
      <SlotProvider onError={onError}>
        <Slot name="bar" />
        <Outlet />
      </SlotProvider>
    ),
  });
  const Title = () => product.useLoaderData();
  function Product() {
    const title = product.useLoaderData();
    return <Fill slot="bar">{isInContent ? <Title /> : title}</Fill>;
  }
  const getParentRoute = () => root;
  const product = createRoute({
    getParentRoute,
    path: '/',
    loader: () => 'Lamp',
    component: Product,
  });
  const about = createRoute({ getParentRoute, path: '/about', component: () => 'About' });
  const router = createRouter({
    routeTree: root.addChildren([product, about]),
    history: createMemoryHistory(),
  });

  const { container } = await act(async () => render(<RouterProvider router={router} />));
  await screen.findByText('Lamp');
  // Not awaited: the router waits for a commit, which React 18's `act` holds back until it ends.
  await act(async () => void router.navigate({ to: '/about' }));
  await screen.findByText('About');
  expect([container.textContent, logged().length > 0, onError.mock.calls]).toEqual([
    'About',
    isInContent && !version.startsWith('18.'),
    [],
  ]);
});
