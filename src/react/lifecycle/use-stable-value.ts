'use client';

import { useInsertionEffect, useRef } from 'react';
import { structural } from '../../values/comparers/structural.js';
import type { EqualityComparer } from '../../values/comparers/types.js';

/**
 * Returns the value from an earlier render for as long as the new one is equal to it. That lets you
 * put an inline object or array in a dependency list.
 *
 * @param value The value of this render.
 * @param comparer Decides whether two values are equal.
 * @returns The earlier value or this one.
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
