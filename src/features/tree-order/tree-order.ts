'use client';

import { useMemo } from 'react';
import type { Feature } from '../../react/seam.js';
import { TreeOrderContributor } from './tree-order-contributor.js';
import { useAfterNextCommit } from './use-after-next-commit.js';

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
