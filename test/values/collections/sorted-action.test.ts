// @vitest-environment node
import fc from 'fast-check';
import { SortedAction } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';

test('it matches a naive array, when handlers add and remove others during a run', () => {
  const anyHandler = fc.record({
    order: fc.constantFrom(-Infinity, 0, 1, Infinity),
    removes: fc.nat(20),
    adds: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(anyHandler), (specs) => {
      const runTwice = (add, invoke) => {
        const log = [];
        const removers = specs.map(({ order, removes, adds }, name) =>
          add(order, () => {
            log.push(name);
            removers[removes]?.();
            if (adds) add(0, () => log.push(`added by ${name}`));
          }),
        );
        invoke();
        invoke();
        return log;
      };
      const action = new SortedAction();
      const rows = new Set();
      const expected = runTwice(
        (order, handler) => {
          const row = { order, handler };
          rows.add(row);
          return () => rows.delete(row);
        },
        () =>
          [...rows]
            .sort((a, b) => a.order - b.order || 0)
            .forEach((row) => rows.has(row) && row.handler()),
      );
      expect(runTwice(action.add.bind(action), action.invoke.bind(action))).toEqual(expected);
      expect(action.size).toBe(rows.size);
    }),
  );
});

test('invokeAsync awaits each handler in turn, and skips one that was removed meanwhile', async () => {
  const action = new SortedAction([[1, async (log) => log.push(await 'slow')]]);
  const remove = action.add(2, (log) => log.push('removed'));
  action.add(3, (log) => log.push('quick'));
  const log = [];
  const run = action.invokeAsync(log);
  remove();
  action.add(4, () => log.push('added'));
  await run;
  expect(log).toEqual(['slow', 'quick']);
});

test('a throw stops the run, reaches the caller, and removes nothing', async () => {
  const log = [];
  const action = new SortedAction([
    [1, () => JSON.parse('{')],
    [2, () => log.push('late')],
  ]);
  expect(() => action.invoke()).toThrow(SyntaxError);
  await expect(action.invokeAsync()).rejects.toThrow(SyntaxError);
  expect([log, [...action].map(([order]) => order)]).toEqual([[], [1, 2]]);
  action.clear();
  expect(action.size).toBe(0);
});

test('a bad order or handler is refused', () => {
  const action = new SortedAction();
  expect(() => action.add(NaN, () => {})).toThrow(/order is NaN/);
  expect(() => action.add(0)).toThrow(/Pass a function/);
  expect(action.size).toBe(0);
});

test('delete removes the first entry with a handler, from a clone or its original alone', () => {
  const [twice, other] = [() => {}, () => {}];
  const action = new SortedAction([
    [3, twice],
    [2, other],
    [1, twice],
  ]);
  const copy = action.clone();
  expect([action.delete(twice), action.delete(() => {})]).toEqual([true, false]);
  expect([...action]).toEqual([
    [2, other],
    [3, twice],
  ]);
  expect([...copy].map(([order]) => order)).toEqual([1, 2, 3]);
});
