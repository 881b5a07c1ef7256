// @vitest-environment node
import { structural } from 'react-ordered-slots/core';
import { describe, expect, test } from 'vitest';
import { expectEqual, expectUnequal, nest } from '../../support/structural.js';

describe.each([
  ['arrays nested far deeper than the stack', 50_000, (inner) => [inner]],
  ['objects nested far deeper than the stack', 50_000, (inner) => ({ inner })],
  [
    'Sets and Maps nested far deeper than the stack',
    10_000,
    (inner) => new Set([new Map([[inner, 1]])]),
  ],
  ['references shared 2^200 times', 200, (inner) => [inner, inner]],
  ['references shared through look-alike Set members', 200, (inner) => new Set([[inner], [inner]])],
])('%s', (_, depth, wrap) => {
  test.each([false, true])('differ only by what is at the bottom (cyclic: %s)', (isCyclic) => {
    const build = (label) => {
      const bottom = { label };
      const top = nest(depth, wrap, bottom);
      if (isCyclic) bottom.top = top;
      return top;
    };
    const [a, b, other] = [build(1), build(1), build(2)];
    expectEqual(a, b);
    expectUnequal(a, other);
    expect(structural.hash(a)).not.toBe(structural.hash(other));
  });
});
