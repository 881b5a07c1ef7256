'use client';

import { useMemo } from 'react';
import { checkOptionsArgument } from '../../collections/check-arguments.js';
import { dedupe, type DedupeOptions } from '../../collections/dedupe.js';
import { sharingWork } from '../../comparers/shared-work.js';
import { structural } from '../../comparers/structural.js';
import { useStableValue } from './use-stable-value.js';

// Item by item, which keeps a long list on `structural`'s fast path.
const sameItems = {
  equals: (a: unknown[], b: unknown[]): boolean =>
    a.length === b.length &&
    sharingWork(() => a.every((item, index) => structural.equals(item, b[index]))),
};

const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** An iterator can be read once, but React may render with it any number of times. */
function rereadable<T>(items: Iterable<T>): Iterable<T> {
  const hasNext = typeof (items as Partial<Iterator<T>> | undefined)?.next === 'function';
  if (!hasNext || (items[Symbol.iterator]?.() as unknown) !== items) return items;
  if (!drained.has(items)) drained.set(items, [...items]);
  return drained.get(items) as T[];
}

/**
 * The items without duplicates, in linear time. It returns the same array for as long as the
 * result is structurally equal, whatever the comparer, so it is stable and never stale.
 *
 * @example
 * const users = useDedupe(results, { comparer: equalBy((user) => user.id) });
 */
export function useDedupe<T>(items: Iterable<T>, options: DedupeOptions<NoInfer<T>> = {}): T[] {
  checkOptionsArgument(options, 'useDedupe(items, ');
  const { comparer, keep, compare } = options;
  const unique = useMemo(
    () => dedupe(rereadable(items), { comparer, keep, compare }),
    [items, comparer, keep, compare],
  );
  return useStableValue(unique, sameItems);
}
