import { act, fireEvent, render, screen } from '@testing-library/react';
import { Fill, PluginBoundary, Slot, SlotProvider } from 'react-ordered-slots';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Bomb, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';
import { findExample, runExample } from '../support/doc-examples.js';

describe('the dialog in saved-layouts.md', () => {
  const { App } = runExample(findExample('saved-layouts.md', 'function Customize'));
  const open = () =>
    render(
      <App>
        <nav>
          <Slot name="toolbar" />
        </nav>
        {['a', 'b', 'c'].map((id, order) => (
          <Fill key={id} slot="toolbar" id={id} order={order} meta={{ title: id }} children={id} />
        ))}
      </App>,
    );
  const toolbar = () => screen.getByRole('navigation').textContent;
  beforeEach(() => localStorage.clear());

  test('moves and hides, keeps that across a reload, and resets', () => {
    const view = open();
    fireEvent.click(screen.getAllByText('Move up')[2]);
    fireEvent.click(screen.getByLabelText('a'));
    expect(toolbar()).toBe('cb');

    view.unmount();
    open();
    expect([toolbar(), screen.getByLabelText('a').checked]).toEqual(['cb', false]);
    fireEvent.click(screen.getByText('Reset'));
    expect(toolbar()).toBe('abc');
  });

  test("follows another tab, so that an edit keeps that tab's", () => {
    open();
    localStorage.setItem('layout', '[{"slot":"toolbar","id":"c","order":-1}]');
    fireEvent(window, new StorageEvent('storage', { key: 'layout' }));
    fireEvent.click(screen.getByLabelText('a'));
    expect(toolbar()).toBe('cb');
  });

  test('keeps a copy of what it could not read, through later edits', () => {
    localStorage.setItem('layout', '[{"slot":"tool');
    open();
    for (const id of 'ab') fireEvent.click(screen.getByLabelText(id));
    expect(localStorage.getItem('layout-unread')).toBe('[{"slot":"tool');
  });

  test.each([
    ['blocked', ['getItem', 'setItem']],
    ['full', ['setItem']],
  ])('works while the storage is %s', (_, methods) => {
    allowConsole(/The layout was not stored/);
    for (const method of methods)
      vi.spyOn(Storage.prototype, method).mockImplementation(() => Bomb({}));
    open();
    fireEvent.click(screen.getByLabelText('a'));
    expect(toolbar()).toBe('bc');
  });

  test.each([
    ['[{"slot":"toolbar"},{"slot":"toolbar","id":"b","enabled":false}]', 'ac'],
    ['[{"slot":"tool', 'abc'],
    ['[{"slot":"toolbar","id":"b","meta":{"title":{"en":"B"}}}]', 'abc'],
  ])('opens with what is good in %s', (stored, shown) => {
    localStorage.setItem('layout', stored);
    open();
    expect(toolbar()).toBe(shown);
  });
});

test('the two areas in saved-layouts.md let an override move an item over and back', () => {
  const { Area, moveToSide } = runExample(findExample('saved-layouts.md', 'moveToSide'));
  const page = (overrides) => (
    <SlotProvider overrides={overrides}>
      <Area side="left" />|<Area side="right" />
      <Fill slot="panels" id="a" children="a" />
      <Fill slot="panels" id="b" children="b" />
    </SlotProvider>
  );
  const { container, rerender } = render(page([]));
  expect(container.textContent).toBe('ab|');
  const moved = moveToSide([], 'a', 'right');
  rerender(page(moved));
  expect(container.textContent).toBe('b|a');
  rerender(page(moveToSide(moved, 'a', 'left')));
  expect(container.textContent).toBe('ab|');
});

test('the host in plugin-hosts.md names each plugin that fails, and keeps the others', () => {
  allowCaught(/boom/);
  const logged = allowConsole(/^(broken|half) Error: boom/);
  const { App, load } = runExample(findExample('plugin-hosts.md', 'function load'));
  const plugins = [
    { name: 'broken', Component: Bomb },
    { name: 'good', Component: () => <Fill slot="toolbar" children="good" /> },
  ];
  const { container } = render(<App plugins={plugins} />);

  let unload;
  act(() => {
    unload = load('plain', (registry) => registry.add('toolbar', () => ' plain'));
    load('half', (registry) => {
      registry.add('toolbar', () => ' half');
      throw new Error('boom');
    });
  });
  expect(container.textContent).toBe('good plain');
  expect(logged().map((message) => message.split(' ')[0])).toEqual(['broken', 'half']);
  act(() => unload());
  expect(container.textContent).toBe('good');
});

test('LazyPlugin in plugin-hosts.md loads again after a failed download', async () => {
  allowCaught(/offline/);
  const { LazyPlugin } = runExample(findExample('plugin-hosts.md', 'function LazyPlugin'));
  const load = vi.fn().mockRejectedValue(new Error('offline'));
  const view = await act(async () => mountBar(<LazyPlugin name="maps" load={load} />));
  expect(view.text()).toBe('Reload maps');

  load.mockResolvedValue({ default: () => <Fill slot="bar" children="loaded" /> });
  await act(async () => fireEvent.click(screen.getByRole('button')));
  expect(view.text()).toBe('loaded');
});

test('the contract in contracts.md serves both former names, and crashes a plugin with a wrong title', () => {
  allowCaught(/title/);
  allowConsole(/former name|is now/);
  const { contracts, Cards } = runExample(findExample('contracts.md', 'defineContract'));
  const { container } = render(
    <SlotProvider contracts={contracts} onError={() => {}}>
      <Slot name={Cards} props={{ customer: { name: 'Northwind' } }} />
      <Fill slot="widgets" meta={{ title: 'a' }} children={({ user }) => `${user},`} />
      <Fill slot="panels" meta={{ title: 'b' }} children={({ customer }) => customer.name} />
      <PluginBoundary name="wrong" errorFallback=",crashed">
        <Fill slot="cards" meta={{ title: 1 }} children="wrong" />
      </PluginBoundary>
    </SlotProvider>,
  );
  expect(container.textContent).toBe('Northwind,Northwind,crashed');
});
