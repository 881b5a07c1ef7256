'use client';

import { useInsertionEffect, useRef } from 'react';
import {
  checkHandler,
  type ActionHandler,
  type SortedAction,
} from '../collections/sorted-action.js';
import { useCommitEffect } from './use-commit-effect.js';

/**
 * Keeps the latest `handler` in `action` while the component is mounted. A new handler keeps its
 * place among those of the same order.
 *
 * @param order Lower runs first. Default: 0.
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
  useCommitEffect(() => action.add(order, (...args) => latest.current(...args)), [action, order]);
}
