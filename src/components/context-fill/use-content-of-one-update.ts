'use client';

import { useRef, type ReactNode } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';
import type { Scope } from '../../react/scope.js';
import type { Source } from './source-of.js';

/**
 * A context that both sides share reaches the outlet, along with its new props, one render before
 * the contributor's new callback brings it. Until then this keeps the last content, so that content
 * gets all three together, as it would in place.
 *
 * @param areEqual For each context, whether the outlet has the value that was carried.
 */
export function useContentOfOneUpdate(
  content: ReactNode,
  areEqual: readonly boolean[],
  sources: readonly Source[] | undefined,
  scope: Scope,
): ReactNode {
  const committed = useRef<{ content: ReactNode; areEqual: readonly boolean[] }>(undefined);
  const [, rerender] = useRerender();
  /* eslint-disable react-hooks/refs -- only commits write it */
  const last = committed.current;
  // Of a listed context, it is only known that both sides had one value. So that wait needs an end.
  const mayBeShared = (index: number): boolean | undefined =>
    sources ? sources[index]!.kind === 'shared' : last?.areEqual[index];
  const isBehind = !!last && areEqual.some((isEqual, index) => !isEqual && mayBeShared(index));

  useCommitEffect(() => {
    if (!isBehind) committed.current = { content, areEqual };
    if (!isBehind || sources) return undefined;
    const stopWaiting = (): void => {
      committed.current = undefined;
      rerender();
    };
    return scope.parts.afterUpdates ? scope.parts.afterUpdates(scope, stopWaiting) : stopWaiting();
  });
  return isBehind ? last.content : content;
}
