'use client';

import {
  startTransition,
  useCallback,
  useEffect,
  useInsertionEffect,
  useReducer,
  useRef,
} from 'react';
import { UPDATE_PASSES } from '../../protocol/symbols.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { Generation } from './generation.js';

// An inline function in `meta` is new on every render. If a component that reads the slot also
// re-renders the contributor, each render changes the slot, which triggers another render. Such a
// self-triggered change looks just like a real update that was batched with it. So the later passes
// are transitions, which React renders apart from urgent updates, and only the change that the last
// of them triggers is dropped. There are two, because the first may be batched with a transition of
// the app's own.
const LAST_URGENT_PASS = 2;
const LAST_PASS = 4;

/** A render for a change to the slot. Its number is 1, unless such a render made that change. */
interface UpdatePass {
  readonly number: number;
  readonly generation?: Generation;
  /** Asked while React renders the pass. `true` lets it skip that render. */
  readonly isSelfTriggered?: () => boolean;
}

/** @param change Names what has changed. */
export type StartPass = (change: string, isSelfTriggered: () => boolean) => void;

function advance(current: UpdatePass, next: UpdatePass): UpdatePass {
  return next.isSelfTriggered?.() ? current : next;
}

/** React replays updates that it rendered ahead of a transition, and has to get the same answer. */
function once(ask: () => boolean): () => boolean {
  let answer: boolean | undefined;
  return () => {
    answer ??= ask();
    return answer;
  };
}

function passesByStore(): WeakMap<object, Set<UpdatePass>> {
  const globals = globalThis as { [UPDATE_PASSES]?: WeakMap<object, Set<UpdatePass>> };
  return (globals[UPDATE_PASSES] ??= new WeakMap());
}

/** The passes that React is committing. They are shared, because two readers can trigger each other. */
function committingPassesOf(store: object): Set<UpdatePass> {
  const passes = passesByStore().get(store) ?? new Set();
  passesByStore().set(store, passes);
  return passes;
}

/** The component's current pass, and the function that starts the next one when its slot changes. */
export function useUpdatePass(store: object): [UpdatePass, StartPass] {
  const [pass, dispatch] = useReducer(advance, { number: 0 });
  const committing = committingPassesOf(store);

  // A pass lasts from before its commit's layout effects until after them. A hidden component starts
  // none, because it would get no passive effect to end it.
  const isShown = useRef(false);
  const hasMissedAChange = useRef(false);
  const started = useRef(pass);
  useInsertionEffect(() => {
    committing.delete(started.current);
    started.current = pass;
    if (isShown.current) committing.add(pass);
  }, [committing, pass]);
  useEffect(() => void committing.delete(pass), [committing, pass]);
  useCommitEffect(() => {
    isShown.current = true;
    if (hasMissedAChange.current) dispatch({ number: 1 });
    hasMissedAChange.current = false;
    return () => {
      isShown.current = false;
      committing.delete(started.current);
    };
  }, [committing]);

  const startPass = useCallback<StartPass>(
    (change, isSelfTriggered) => {
      if (!isShown.current) {
        hasMissedAChange.current = true;
        return;
      }
      const [cause] = committing;
      const generation = cause?.generation?.next ?? new Generation((cause?.number ?? 0) + 1);
      const { number } = generation;
      generation.changes.add(change);
      if (number <= LAST_URGENT_PASS) return dispatch({ number, generation });
      // New data is never self-triggered, and is shown before the paint.
      dispatch({ number: 1, isSelfTriggered: once(isSelfTriggered) });
      if (number <= LAST_PASS) startTransition(() => dispatch({ number, generation }));
    },
    [committing],
  );
  return [pass, startPass];
}
