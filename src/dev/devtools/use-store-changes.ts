'use client';

import type { Store } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';

/** Renders again after mounting, and after each change to the store. It is 0 before that. */
export function useStoreChanges(store: Store): number {
  const [changes, countChange] = useRerender();
  useCommitEffect(() => {
    countChange();
    store.observers.add(countChange);
    return () => void store.observers.delete(countChange);
  }, [store, countChange]);
  return changes;
}
