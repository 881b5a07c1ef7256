'use client';

import { useCallback, useMemo, useReducer, useState } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import type { Feature } from '../../react/seam.js';
import { TreeOrderContributor } from './tree-order-contributor.js';

/** `ties="tree"`: contributions with the same `order` follow their contributors in the React tree. */
export const treeOrder: Feature = (next) => ({
  useProvider(scope, props) {
    const { ties = 'arrival' } = props;
    if (ties !== 'arrival' && ties !== 'tree') {
      throw new TypeError(`<SlotProvider> got ties="${String(ties)}". Pass "arrival" or "tree".`);
    }
    const afterNextCommit = useAfterNextCommit();
    const state = useMemo(
      () => (ties === 'tree' ? { bySlot: new Map(), afterNextCommit } : undefined),
      // eslint-disable-next-line react-hooks/exhaustive-deps -- another store has other slots
      [ties, afterNextCommit, scope.store],
    );
    return next.useProvider({ ...scope, treeOrder: state }, props);
  },

  createContributor(scope, slot, key) {
    if (scope.treeOrder) return new TreeOrderContributor(scope, slot, key);
    return next.createContributor(scope, slot, key);
  },

  reorder: (scope, contributions) => !scope.treeOrder && next.reorder(scope, contributions),

  useContribution(scope, slot, content, options, caller, key) {
    const contributor = next.useContribution(scope, slot, content, options, caller, key);
    if (contributor instanceof TreeOrderContributor) contributor.noteRender();
    return contributor;
  },
});

type Callback = () => void;

/** Returns a function that renders the component again, and calls back in that commit. */
function useAfterNextCommit(): (callback: Callback) => void {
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
