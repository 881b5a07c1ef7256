import { act, render, renderHook } from '@testing-library/react';
import {
  compareBy,
  equalBy,
  ignoreCase,
  SortedAction,
  useDedupe,
  useSortedAction,
  useStableValue,
} from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { HIDERS } from '../../support/components.js';

test('useDedupe keeps its array while the result is equal, and is never stale', () => {
  const users = (name, ...more) => [{ id: 2, name }, { id: 1, name: 'b' }, ...more];
  const { result, rerender } = renderHook(
    (items) =>
      useDedupe(items, {
        comparer: equalBy((user) => user.id),
        compare: compareBy((user) => user.id),
      }),
    { initialProps: users('a') },
  );
  const first = result.current;
  expect(first).toEqual(users('a').reverse());
  rerender(users('a', { id: 1, name: 'duplicate' }));
  expect(result.current).toBe(first);
  rerender(users('renamed'));
  expect(result.current).toEqual(users('renamed').reverse());
});

test('useDedupe follows its options', () => {
  const items = ['a', 'A'];
  const { result, rerender } = renderHook((options) => useDedupe(items, options));
  expect(result.current).toEqual(items);
  rerender({ comparer: ignoreCase, keep: 'last' });
  expect(result.current).toEqual(['A']);
});

test('useStableValue returns the earlier instance while the comparer agrees', () => {
  const first = { tags: ['a'] };
  const second = { tags: ['b'] };
  const { result, rerender } = renderHook(([value, comparer]) => useStableValue(value, comparer), {
    initialProps: [first],
  });
  rerender([{ tags: ['a'] }]);
  expect(result.current).toBe(first);
  rerender([second]);
  rerender([{ tags: ['c'] }, equalBy((value) => value.tags.length)]);
  expect(result.current).toBe(second);
});

test('useSortedAction runs the latest handler once, in its place, while mounted', () => {
  const action = new SortedAction();
  const run = () => {
    const log = [];
    action.invoke(log);
    return log.join('');
  };
  const { rerender, unmount } = renderHook(
    ({ label, order }) => useSortedAction(action, (log) => log.push(label), order),
    { initialProps: { label: 'a' } },
  );
  action.add(0, (log) => log.push('-'));
  rerender({ label: 'b' });
  expect(run()).toBe('b-');
  rerender({ label: 'b', order: 1 });
  expect(run()).toBe('-b');
  unmount();
  expect(run()).toBe('-');
});

test.each([
  [
    'a generator',
    (function* () {
      yield* ['a', 'A', 'b'];
    })(),
  ],
  ['the keys of a Set', new Set(['a', 'A', 'b']).keys()],
])('useDedupe reads %s once, and can go through it again', (_, items) => {
  const { result, rerender } = renderHook((key) => useDedupe(items, { comparer: equalBy(key) }), {
    initialProps: (item) => item.toLowerCase(),
  });
  expect(result.current).toEqual(['a', 'b']);
  rerender((item) => item);
  expect(result.current).toEqual(['a', 'A', 'b']);
});

test.each(HIDERS)(
  'useSortedAction rests while %s hides it, and returns to its place',
  async (_, Hider) => {
    const action = new SortedAction();
    const run = () => {
      const log = [];
      action.invoke(log);
      return log;
    };
    const Step = ({ name }) => void useSortedAction(action, (log) => log.push(name));
    const page = (isHidden) => (
      <>
        <Hider isHidden={isHidden}>
          <Step name="validate" />
        </Hider>
        <Step name="write" />
      </>
    );
    const view = render(page(false));
    await act(async () => view.rerender(page(true)));
    expect([run(), action.size]).toEqual([['write'], 1]);
    await act(async () => view.rerender(page(false)));
    expect(run()).toEqual(['validate', 'write']);
  },
);
