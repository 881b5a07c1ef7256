'use client';

import { useState } from 'react';
import type { Contribution, Options } from '../../protocol/store.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useRerender } from '../../react/lifecycle/use-rerender.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { warnOnce } from '../../shared/warn-once.js';
import { isObject } from '../../values/comparers/identity.js';
import { LoopDetector, loopError } from './loop-detector.js';

/**
 * Ends a loop that runs through a slot, before React does so by throwing in any component. A plugin
 * that reads and changes one slot crashes. In any other loop, contributors skip their next change.
 */
export const loops: Feature = (next) => ({
  useProvider(scope, props) {
    const [commits, commitAgain] = useRerender();
    const [state] = useState(() => ({
      detector: new LoopDetector(commitAgain),
      reportedSlots: new Set<string>(),
    }));
    const { detector } = state;
    const { ofAnySlot } = scope.store.listeners;
    useCommitEffect(() => {
      ofAnySlot?.add(detector.noteChange);
      return () => void ofAnySlot?.delete(detector.noteChange);
    }, [ofAnySlot, detector]);
    useCommitEffect(() => detector.noteCommit(), [detector, commits]);
    return next.useProvider({ ...scope, loops: state }, props);
  },

  createContributor(scope, slot, key) {
    const contributor = next.createContributor(scope, slot, key);
    const { show, contribution } = contributor;
    const { detector } = scope.loops!;
    contributor.show = (content, options) => {
      if (process.env.NODE_ENV !== 'production' && detector.isNearItsLimit) {
        warnOfNewFunction(contribution, options);
      }
      if (detector.halts(slot)) reportOnce(scope, slot);
      else show.call(contributor, content, options);
    };
    return contributor;
  },

  useEntries(scope, slot, listener) {
    const { detector } = scope.loops!;
    detector.noteRender();
    if (detector.blames(scope.plugin, slot)) throw loopError(slot);
    return next.useEntries(scope, slot, listener);
  },

  select(plan, last) {
    plan.settings.scope.loops!.detector.noteRender();
    next.select(plan, last);
  },
});

/** Once, because `onError` may set state, which starts the loop again. It cannot know whose it is. */
function reportOnce({ loops, onError }: Scope, slot: string): void {
  if (loops!.reportedSlots.has(slot)) return;
  loops!.reportedSlots.add(slot);
  if (onError.value) onError.value(loopError(slot), { slot, id: undefined });
  else console.error(loopError(slot));
}

/** The path to a function that is another one than before. */
function findNewFunction(
  before: unknown,
  now: unknown,
  path: string,
  depth = 0,
): string | undefined {
  if (before === now || depth > 4) return undefined;
  if (typeof before === 'function' && typeof now === 'function') return path;
  if (!isObject(before) || !isObject(now)) return undefined;
  return Object.entries(now)
    .map(([name, value]) =>
      findNewFunction(Reflect.get(before, name), value, `${path}.${name}`, depth + 1),
    )
    .find(Boolean);
}

function warnOfNewFunction(contribution: Contribution, { meta }: Options): void {
  const path = findNewFunction(contribution.options.meta, meta, 'meta');
  if (!path) return;
  warnOnce(
    contribution,
    `Slot "${contribution.slot}": \`${path}\` is a new function on each render, so the slot keeps ` +
      'changing. Give it one identity, as with useCallback.',
  );
}
