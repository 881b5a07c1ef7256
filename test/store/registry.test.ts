// @vitest-environment node
import fc from 'fast-check';
import { createSlotRegistry, defineSlot, ignoreCase, structural } from 'react-ordered-slots/core';
import { expect, test, vi } from 'vitest';
import { allowConsole } from '../support/console.js';
import { anyOptions, shownOf } from '../support/slot-model.js';

const render = () => null;
const metas = (registry) => registry.entries('bar').map((entry) => entry.meta);

test('update changes what it names, keeps the rest, and does nothing after remove', () => {
  const registry = createSlotRegistry();
  const handle = registry.add('bar', render, { meta: 'a', order: 1 });
  registry.add('bar', render, { meta: 'b' });
  handle.update({ meta: 'A' });
  expect(metas(registry)).toEqual(['b', 'A']);
  handle.update({ order: undefined });
  expect(metas(registry)).toEqual(['A', 'b']);
  handle.remove();
  handle.remove();
  handle.update({ order: 3 });
  expect(metas(registry)).toEqual(['b']);
});

test('options are copied, so changing them later changes nothing', () => {
  const registry = createSlotRegistry();
  const options = { meta: 'a' };
  registry.add('bar', render, options);
  options.meta = 'b';
  registry.add('bar', render, options);
  expect(metas(registry)).toEqual(['a', 'b']);
});

test.each([
  [{ order: NaN }, /`order` is NaN/],
  [{ priority: NaN }, /`priority` is NaN/],
  [{ render: 'text' }, /`render` is of type string/],
  [{ before: 'a', after: 'b' }, /both/],
  [{ id: 7 }, /comparer refused an id.*strings only/],
  [{ after: 7 }, /comparer refused an id/],
])('%o is refused, and changes nothing', (changes, message) => {
  const registry = createSlotRegistry({ comparer: ignoreCase });
  const handle = registry.add('bar', render, { meta: 'kept' });
  const before = registry.entries('bar');
  expect(() => handle.update({ meta: 'lost', ...changes })).toThrow(message);
  expect(() => registry.add('other', changes.render ?? render, changes)).toThrow(/^Slot "other"/);
  expect(registry.entries('bar')).toBe(before);
  expect(registry.slots()).toEqual(['bar']);
});

test('a name, listener or comparer of the wrong kind is refused', () => {
  expect(() => defineSlot()).toThrow(/Pass a string/);
  expect(() => createSlotRegistry().add(null, render)).toThrow(/Pass a string/);
  expect(() => createSlotRegistry().subscribe('bar')).toThrow(/Pass a function/);
  expect(() => createSlotRegistry({ comparer: Object.is })).toThrow(/`equals` and `hash`/);
});

test('listeners hear of their slot, but not of new callbacks or equal options', () => {
  const { add, subscribe } = createSlotRegistry();
  const listener = vi.fn();
  const unsubscribe = subscribe('bar', listener);
  const handle = add('bar', render, { meta: { a: 1 } });
  add('other', render);
  handle.update({ render: () => 'new', meta: { a: 1 } });
  expect(listener).toHaveBeenCalledTimes(1);
  handle.update({ render: null });
  expect(listener).toHaveBeenCalledTimes(2);
  unsubscribe();
  handle.remove();
  expect(listener).toHaveBeenCalledTimes(2);
});

test('a batch tells listeners once, at its end, even if it throws', () => {
  const registry = createSlotRegistry();
  const seen = [];
  registry.subscribe('bar', () => seen.push(metas(registry).join('')));
  const result = registry.batch(() => {
    registry.add('bar', render, { meta: 'a' });
    registry.batch(() => registry.add('bar', render, { meta: 'b' }));
    return metas(registry);
  });
  expect(() =>
    registry.batch(() => {
      registry.add('bar', render, { meta: 'c' });
      throw new Error('stop');
    }),
  ).toThrow('stop');
  expect(result).toEqual(['a', 'b']);
  expect(seen).toEqual(['ab', 'abc']);
});

test('a listener that throws is logged, and stops neither the change nor other listeners', () => {
  const logged = allowConsole(/Slot "bar": a listener threw/);
  const registry = createSlotRegistry();
  const second = vi.fn();
  registry.subscribe('bar', () => JSON.parse('{'));
  registry.subscribe('bar', second);
  registry.add('bar', render).remove();
  expect(second).toHaveBeenCalledTimes(2);
  expect(logged()).toHaveLength(2);
});

test('a slot without ids or anchors never calls the comparer', () => {
  const comparer = { equals: vi.fn(), hash: vi.fn() };
  const registry = createSlotRegistry({ comparer });
  registry.add('bar', render).update({ order: 2 });
  expect(registry.entries('bar')).toHaveLength(1);
  expect([...comparer.hash.mock.calls, ...comparer.equals.mock.calls]).toEqual([]);
});

test('a chain of 50,000 anchors resolves without recursion, in a linear number of hashes', () => {
  const length = 50_000;
  let hashes = 0;
  const hash = (id) => (hashes++, structural.hash(id));
  const registry = createSlotRegistry({ comparer: { equals: structural.equals, hash } });
  for (let id = length - 1; id >= 0; id--) registry.add('bar', render, { id, after: id - 1 });
  expect(registry.entries('bar').map((entry) => entry.id)).toEqual([...Array(length).keys()]);
  expect(hashes).toBeLessThanOrEqual(length * 4);
});

test('each id that is not hidden shows once, whatever history led to the live contributions', () => {
  allowConsole(/form a cycle/);
  const blank = { before: undefined, after: undefined };
  const anyHistory = fc.record({ first: anyOptions, last: anyOptions, isRemoved: fc.boolean() });
  fc.assert(
    fc.property(fc.array(anyHistory, { maxLength: 25, size: 'max' }), (histories) => {
      const registry = createSlotRegistry();
      const handles = histories.map(({ first }) => registry.add('bar', render, first));
      for (const [meta, { last, isRemoved }] of [...histories.entries()].reverse()) {
        registry.entries('bar');
        handles[meta].update({ ...blank, ...last, meta, render: last.hides ? null : render });
        if (isRemoved) handles[meta].remove();
      }
      const live = histories.flatMap(({ last, isRemoved }, meta) =>
        isRemoved ? [] : [{ ...last, meta }],
      );
      expect(metas(registry)).toEqual(shownOf(live).map((each) => each.meta));

      for (const id of new Set(live.map((each) => each.id).filter((each) => each !== undefined))) {
        const rivals = live.filter((each) => each.id === id && each.enabled !== false);
        const [winner] = rivals.sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
        const shown = registry.entries('bar').filter((entry) => entry.id === id);
        expect(shown).toHaveLength(winner && !winner.hides ? 1 : 0);
      }
    }),
    { numRuns: 1000 },
  );
});

test('a new priority alone changes who wins an id', () => {
  const registry = createSlotRegistry();
  const [, second] = ['first', 'second'].map((meta) =>
    registry.add('bar', render, { id: 'x', meta }),
  );
  second.update({ priority: 1 });
  expect(registry.entries('bar').map(({ meta }) => meta)).toEqual(['second']);
});

test('a listener that another unsubscribes during a notification is not called', () => {
  const registry = createSlotRegistry();
  const later = vi.fn();
  registry.subscribe('bar', () => unsubscribe());
  const unsubscribe = registry.subscribe('bar', later);
  registry.add('bar', render);
  expect(later).not.toHaveBeenCalled();
});
