'use client';

import { useCallback, useRef } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';

type Callback = () => void;

/** Returns a function that renders the component again, and calls back in that commit. */
export function useAfterNextCommit(): (callback: Callback) => void {
  // Each callback asks for one render, so the count says how many of them are due.
  const [requested, rerender] = useRerender();
  const queue = useRef<Callback[]>([]);
  const called = useRef(0);
  useCommitEffect(() => {
    const due = queue.current.splice(0, requested - called.current);
    called.current = requested;
    for (const callback of due) callback();
  }, [requested]);
  return useCallback(
    (callback) => {
      queue.current.push(callback);
      rerender();
    },
    [rerender],
  );
}
