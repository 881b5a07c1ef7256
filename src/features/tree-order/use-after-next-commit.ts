'use client';

import { useCallback, useReducer, useState } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';

type Callback = () => void;

/** Returns a function that renders the component again, and calls back in that commit. */
export function useAfterNextCommit(): (callback: Callback) => void {
  // A callback is due once React has rendered its update, which depends on that update's priority.
  const [isDue] = useState(() => new Map<Callback, boolean>());
  const [renders, dispatch] = useReducer((count: number, callback: Callback) => {
    if (isDue.has(callback)) isDue.set(callback, true);
    return count + 1;
  }, 0);
  useCommitEffect(() => {
    for (const callback of [...isDue.keys()].filter((each) => isDue.get(each))) {
      isDue.delete(callback);
      callback();
    }
  }, [isDue, renders]);
  return useCallback(
    (callback) => {
      isDue.set(callback, false);
      dispatch(callback);
    },
    [isDue],
  );
}
