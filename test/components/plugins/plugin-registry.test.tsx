import { act } from '@testing-library/react';
import { createPluginRegistry, createSlotRegistry } from 'react-ordered-slots/core';
import { expect, test, vi } from 'vitest';
import { Bomb, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

const render = () => null;

function setUp() {
  const registry = createSlotRegistry();
  const names = () => registry.entries('bar').map(({ plugin }) => plugin);
  return { registry, plugin: createPluginRegistry(registry, 'p'), names };
}

test('it names what it adds, from the first notification on and through updates', () => {
  const { registry, plugin, names } = setUp();
  const seen = [];
  registry.add('bar', render);
  registry.subscribe('bar', () => seen.push(names()));
  plugin.add('bar', render).update({ order: -1 });
  expect(seen).toEqual([
    [undefined, 'p'],
    ['p', undefined],
  ]);
  expect([plugin.slots(), plugin.entries('bar')]).toEqual([['bar'], registry.entries('bar')]);
});

test("dispose removes the plugin's contributions and listeners in one batch, and no one else's", () => {
  const { registry, plugin, names } = setUp();
  const { add, subscribe, dispose } = plugin;
  const [own, hosts] = [vi.fn(), vi.fn()];
  createPluginRegistry(registry, 'q').add('bar', render);
  const [first] = [add('bar', render), add('bar', render), add('bar', render)];
  add('bar', render).remove();
  subscribe('bar', own);
  registry.subscribe('bar', hosts);
  dispose();
  dispose();
  first.update({ order: 1 });
  expect([names(), own.mock.calls.length, hosts.mock.calls.length]).toEqual([['q'], 0, 1]);
});

test('after dispose, add and subscribe do nothing', () => {
  const { registry, plugin, names } = setUp();
  const [late, hosts] = [vi.fn(), vi.fn()];
  registry.subscribe('bar', hosts);
  plugin.dispose();
  plugin.subscribe('bar', late);
  plugin.add('bar', render).update({ order: 1 });
  registry.add('bar', render);
  expect([names(), late.mock.calls.length, hosts.mock.calls.length]).toEqual([[undefined], 0, 1]);
});

test('a listener may dispose of the plugin while it adds', () => {
  const { registry, plugin, names } = setUp();
  registry.subscribe('bar', plugin.dispose);
  plugin.add('bar', render);
  expect(names()).toEqual([]);
});

test("a plugin's own plugins have their own names, and go with it", () => {
  const { plugin, names } = setUp();
  createPluginRegistry(plugin, 'inner').add('bar', render);
  expect(names()).toEqual(['inner']);
  plugin.dispose();
  expect(names()).toEqual([]);
});

test('content that throws is reported with the name, and what it replaced returns on dispose', () => {
  allowCaught(/boom/);
  const { registry, plugin } = setUp();
  const onError = vi.fn();
  registry.add('bar', () => 'original', { id: 'x' });
  plugin.add('bar', () => <Bomb />, { id: 'x', priority: 1 });
  const view = mountBar(null, {}, { registry, onError });
  expect(onError.mock.calls).toEqual([
    [expect.any(Error), { slot: 'bar', id: 'x', plugin: 'p', componentStack: expect.any(String) }],
  ]);
  act(plugin.dispose);
  expect(view.text()).toBe('original');
});

test.each([undefined, null, {}, 'p'])('%j is refused as a registry', (registry) => {
  expect(() => createPluginRegistry(registry, 'p')).toThrow(
    '`registry` is not a registry. Make it with createSlotRegistry.',
  );
});

test.each([undefined, '', 1])('%j is refused as a name', (name) => {
  expect(() => createPluginRegistry(createSlotRegistry(), name)).toThrow(
    /^createPluginRegistry\(registry, name\): `name` is .+\. Pass the plugin's name/,
  );
});
