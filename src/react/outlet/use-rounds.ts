'use client';

import {
  startTransition,
  useCallback,
  useEffect,
  useInsertionEffect,
  useReducer,
  useRef,
} from 'react';
import type { SlotStore } from '../../registry/slot-store.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { acrossCopies } from '../provider/across-copies.js';

// An inline function in `meta` is new on every render. If a reader of the slot re-renders its
// contributor, each render changes the slot, which renders the reader again: an echo. An echo looks
// just like a real update that was batched with it. So the later rounds are transitions, which
// React renders apart from urgent updates, and only the echo of the last of them is dropped. There
// are two, because the first may be batched with a transition of the app's own.
const LAST_URGENT_ROUND = 2;
const LAST_ROUND = 4;

/** A reader's render for a change. Its number is 1, unless a reader's render made that change. */
interface Round {
  readonly number: number;
  /** Asked while React renders the round. `true` lets it skip that render. */
  readonly isEcho?: () => boolean;
}

const advance = (current: Round, next: Round): Round => (next.isEcho?.() ? current : next);

/** React replays updates that it rendered ahead of a transition, and has to get the same answer. */
function once(ask: () => boolean): () => boolean {
  let answer: boolean | undefined;
  return () => {
    answer ??= ask();
    return answer;
  };
}

/** The rounds that React is committing. Readers share them, because two can keep each other going. */
function committingIn(store: SlotStore): Set<Round> {
  const byStore = acrossCopies('rounds', () => new WeakMap<SlotStore, Set<Round>>());
  const rounds = byStore.get(store) ?? new Set();
  byStore.set(store, rounds);
  return rounds;
}

/** A reader's round, and the function that starts the next one when its slot changes. */
export function useRounds(store: SlotStore): [Round, (isEcho: () => boolean) => void] {
  const [round, dispatch] = useReducer(advance, { number: 0 });
  const committing = committingIn(store);

  // A round lasts from before its commit's layout effects until after them. A hidden reader starts
  // none, because it would get no passive effect to end it.
  const isShown = useRef(false);
  const hasMissedAChange = useRef(false);
  const started = useRef(round);
  useInsertionEffect(() => {
    committing.delete(started.current);
    started.current = round;
    if (isShown.current) committing.add(round);
  }, [committing, round]);
  useEffect(() => void committing.delete(round), [committing, round]);
  useCommitEffect(() => {
    isShown.current = true;
    if (hasMissedAChange.current) dispatch({ number: 1 });
    hasMissedAChange.current = false;
    return () => {
      isShown.current = false;
      committing.delete(started.current);
    };
  }, [committing]);

  const takeChange = useCallback(
    (isEcho: () => boolean) => {
      if (!isShown.current) {
        hasMissedAChange.current = true;
        return;
      }
      const [cause] = committing;
      const number = (cause?.number ?? 0) + 1;
      if (number <= LAST_URGENT_ROUND) return dispatch({ number });
      // New data is never an echo, and is shown before the paint.
      dispatch({ number: 1, isEcho: once(isEcho) });
      if (number <= LAST_ROUND) startTransition(() => dispatch({ number }));
    },
    [committing],
  );
  return [round, takeChange];
}
