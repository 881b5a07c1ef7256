'use client';

import { useCallback, useState } from 'react';
import { useCommitEffect } from './use-commit-effect.js';

type Callback = () => void;

/** Returns a function that renders the component again, and calls back in that commit. */
export function useAfterNextCommit(): (callback: Callback) => void {
  const [due, setDue] = useState<Callback[]>([]);
  useCommitEffect(() => {
    // Emptied, so that nothing runs twice or is held on to.
    for (const callback of due.splice(0)) callback();
  }, [due]);
  return useCallback((callback) => setDue((earlier) => [...earlier, callback]), []);
}
