import { install } from '@sinonjs/fake-timers';
import { renderHook } from '@testing-library/react';
import { runInNewContext } from 'node:vm';
import { dedupe, naturalOrder, SortedSet, structural, useStableValue } from 'react-ordered-slots';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

describe.each([
  ['@sinonjs/fake-timers', () => install({ toFake: ['Date'] }).uninstall],
  ["Vitest's fake timers", () => vi.useFakeTimers({ toFake: ['Date'] }).useRealTimers],
])('under %s', (_, installClock) => {
  test('equal Dates are equal, whether they are from before, during or after it', () => {
    const before = new Date(0);
    const uninstall = installClock();
    const during = [new Date(0), new Date(0), new Date(1)];
    const sizeDuring = dedupe([before, ...during]).length;
    uninstall();
    expect([sizeDuring, dedupe([new Date(0), ...during]).length]).toEqual([2, 2]);
  });

  test('useStableValue keeps a Date, and a subclass of Date still equals only itself', () => {
    const uninstall = installClock();
    onTestFinished(() => void uninstall());
    const { result, rerender } = renderHook(() => useStableValue({ at: new Date(0) }));
    const first = result.current;
    rerender();
    expect(result.current).toBe(first);
    class Zoned extends Object.getPrototypeOf(first.at).constructor {}
    expect(structural.equals(new Zoned(0), new Zoned(0))).toBe(false);
  });
});

test("under Vitest's setSystemTime alone, equal Dates are equal too", () => {
  const before = new Date(0);
  vi.setSystemTime(0);
  onTestFinished(() => void vi.useRealTimers());
  expect(dedupe([before, new Date(0), new Date(0)])).toHaveLength(1);
});

test('naturalOrder takes a Date from another frame', () => {
  const foreign = (time) => runInNewContext(`new Date(${time})`);
  expect([naturalOrder(foreign(1), new Date(2)), naturalOrder(foreign(2), foreign(2))]).toEqual([
    -1, 0,
  ]);
  expect([
    ...new SortedSet([
      ['b', foreign(2)],
      ['a', new Date(1)],
    ]).keys(),
  ]).toEqual(['a', 'b']);
  expect(() => naturalOrder(foreign(NaN), new Date(0))).toThrow('invalid Date');
});
