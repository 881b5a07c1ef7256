import { structural } from 'react-ordered-slots/core';
import { expect } from 'vitest';

export function expectEqual(a, b) {
  expect([structural.equals(a, b), structural.equals(b, a)]).toEqual([true, true]);
  expect(structural.hash(a)).toBe(structural.hash(b));
}

export function expectUnequal(a, b) {
  expect([structural.equals(a, b), structural.equals(b, a)]).toEqual([false, false]);
}

export const nest = (depth, wrap, inner) => Array.from({ length: depth }).reduce(wrap, inner);
