// @vitest-environment node
import { HashMap, HashSet } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';
import { liveBytes } from '../../support/heap.js';

test('memory comes back after a burst, and stays level through a long run of adds and deletes', () => {
  const [set, map] = [new HashSet(), new HashMap()];
  const before = liveBytes();
  for (const lag of [200_000, 10]) {
    for (let n = 0; n < 400_000 + lag; n++) {
      if (n < 400_000) map.set(n, set.add(n));
      set.delete(n - lag);
      map.delete(n - lag);
    }
  }
  expect(liveBytes() - before).toBeLessThan(500_000);
  expect(set.size + map.size).toBe(0);
});
