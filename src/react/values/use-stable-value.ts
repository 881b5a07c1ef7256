'use client';

import { useInsertionEffect, useRef } from 'react';
import { structural } from '../../comparers/structural.js';
import type { EqualityComparer } from '../../comparers/types.js';

/**
 * The earlier instance, for as long as the comparer calls the new one equal to it. It lets an
 * inline literal stand in a dependency list.
 *
 * @param comparer Default: `structural`.
 */
export function useStableValue<T>(
  value: T,
  comparer: Pick<EqualityComparer<NoInfer<T>>, 'equals'> = structural,
): T {
  const committed = useRef(value);
  // eslint-disable-next-line react-hooks/refs -- only commits write it, and either answer is equal
  const earlier = committed.current;
  const stable = earlier === value || comparer.equals(earlier, value) ? earlier : value;
  useInsertionEffect(() => {
    committed.current = stable;
  }, [stable]);
  return stable;
}
