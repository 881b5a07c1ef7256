'use client';

import { useInsertionEffect, useRef } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import {
  ADD_IN_PLACE,
  checkHandler,
  type ActionHandler,
  type Place,
  type SortedAction,
} from '../../values/collections/sorted-action.js';

/**
 * Keeps the latest `handler` in `action` while the component is mounted. A new handler keeps its
 * place among those of the same order.
 *
 * @param action The action to add the handler to.
 * @param handler You can write it inline.
 * @param order Lower runs first.
 */
export function useSortedAction<Args extends unknown[]>(
  action: SortedAction<Args>,
  handler: ActionHandler<NoInfer<Args>>,
  order: number = 0,
): void {
  checkHandler(handler);
  const latest = useRef(handler);
  useInsertionEffect(() => {
    latest.current = handler;
  });

  // It outlasts the layout effect, which Suspense and Activity clean up when they hide this.
  const place = useRef<Place>({});
  useInsertionEffect(() => {
    place.current = {};
  }, [action, order]);
  useCommitEffect(
    () => action[ADD_IN_PLACE](order, (...args) => latest.current(...args), place.current),
    [action, order],
  );
}
