// @vitest-environment node
import { createSlotRegistry } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';
import { liveBytes } from '../support/heap.js';

const render = () => null;

test('100,000 slots that come and go leave nothing on the heap', () => {
  const registry = createSlotRegistry();
  const before = liveBytes();
  for (let id = 0; id < 100_000; id++) {
    const unsubscribe = registry.subscribe(`slot${id}`, render);
    const handle = registry.add(`slot${id}`, render, { id });
    registry.entries(`slot${id}`);
    handle.remove();
    unsubscribe();
  }
  expect(liveBytes() - before).toBeLessThan(1_000_000);
  expect(registry.slots()).toEqual([]);
});
