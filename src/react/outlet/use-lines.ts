'use client';

import { useInsertionEffect, useState } from 'react';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useRerender } from '../lifecycle/use-rerender.js';
import type { Scope } from '../provider/scope.js';
import { LineSelector, type Request, type Selection } from './line-selector.js';
import { useSnapshot } from './use-snapshot.js';

/** From the slot's snapshot to one outlet's lines: without what `when` refuses, with what is kept. */
export function useLines(scope: Scope, request: Request): Selection {
  const [, rerender] = useRerender();
  const [selector] = useState(() => new LineSelector(rerender));
  useCommitEffect(() => selector.show(scope), [selector, scope, request.name]);
  const snapshot = useSnapshot(scope, request.name, selector, request.served);
  const selection = selector.select(scope, snapshot, request);
  // Before the layout effects, in which contributors bring their new conditions.
  useInsertionEffect(() => selector.commit(selection));
  useCommitEffect(() => selector.followUp(scope));
  return selection;
}
