'use client';

import { useInsertionEffect, useMemo, useRef } from 'react';
import { checkOptionsArgument } from '../../values/collections/check-arguments.js';
import { dedupe, type DedupeOptions } from '../../values/collections/dedupe.js';
import { sharingWork } from '../../values/comparers/shared-work.js';
import { structural } from '../../values/comparers/structural.js';
import { reuseEachItem, reuseList } from './reuse-earlier.js';

/** Options of `useDedupe`. */
export interface UseDedupeOptions<T> extends DedupeOptions<T> {
  /**
   * Returns the earlier object for each item whose content has not changed, so that memoised rows
   * skip their render. Items are matched by `comparer`, wherever they are in the list.
   * @default false
   */
  reuseItems?: boolean | undefined;
}

const drained = /* @__PURE__ */ new WeakMap<object, unknown[]>();

/** An iterator can be read once, but React may render with it any number of times. */
function rereadable<T>(items: Iterable<T>): Iterable<T> {
  const hasNext = typeof (items as Partial<Iterator<T>> | undefined)?.next === 'function';
  if (!hasNext || (items[Symbol.iterator]?.() as unknown) !== items) return items;
  if (!drained.has(items)) drained.set(items, [...items]);
  return drained.get(items) as T[];
}

/**
 * The items without duplicates, in linear time. It returns the same array for as long as the result
 * has the same content in the same order. It does not see an item that is changed in place.
 *
 * @param items Any iterable.
 * @param options What counts as a duplicate, which one stays, and in what order.
 * @returns The items that are kept.
 * @example
 * const users = useDedupe(results, { comparer: equalBy((user) => user.id) });
 */
export function useDedupe<T>(items: Iterable<T>, options: UseDedupeOptions<NoInfer<T>> = {}): T[] {
  checkOptionsArgument(options, 'useDedupe(items, ');
  const { comparer = structural, keep, merge, compare, reuseItems } = options;
  const committed = useRef<T[]>(undefined);
  /* eslint-disable react-hooks/refs -- only commits write it, and either answer is equal */
  const result = useMemo(() => {
    const unique = dedupe(rereadable(items), { comparer, keep, merge, compare });
    const earlier = committed.current;
    if (!earlier) return unique;
    return sharingWork(() =>
      reuseList(earlier, reuseItems ? reuseEachItem(earlier, unique, comparer) : unique, comparer),
    );
  }, [items, comparer, keep, merge, compare, reuseItems]);
  /* eslint-enable react-hooks/refs */
  useInsertionEffect(() => {
    committed.current = result;
  }, [result]);
  return result;
}
