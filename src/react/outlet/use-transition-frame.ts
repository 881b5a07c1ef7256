'use client';

import { useDeferredValue, useMemo, useRef } from 'react';
import { unwatch, watch, type Contribution, type Render } from '../../registry/contribution.js';
import type { Line } from '../../registry/line.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useRerender } from '../lifecycle/use-rerender.js';
import type { Selection } from './line-selector.js';

/** An outlet's lines and their callbacks, as one value that React can defer. */
export interface Frame {
  readonly slot: string;
  readonly lines: readonly Line[];
  readonly callbacks: ReadonlyMap<Contribution, Render>;
  /** Whether it takes content off the screen, and has yet to commit. New content then holds it up. */
  isReplacing: boolean;
}

function createFrame(slot: string, lines: readonly Line[], onScreen: Frame | undefined): Frame {
  const members = lines.flatMap((line) => line.members);
  const callbacks = new Map(members.map((member) => [member, member.render]));
  const isReplacing =
    onScreen?.slot === slot && [...onScreen.callbacks.keys()].some((old) => !callbacks.has(old));
  return { slot, lines, callbacks, isReplacing };
}

/** Calls `refresh` when one of the frame's callbacks is out of date. Returns how to stop. */
function watchCallbacks({ callbacks }: Frame, refresh: () => void): () => void {
  const watcher = { refresh };
  callbacks.forEach((render, contribution) => {
    watch(contribution, watcher);
    if (render !== contribution.render) refresh();
  });
  return () => callbacks.forEach((_, contribution) => unwatch(contribution, watcher));
}

/** Under `transition`, the frame to show, which follows the latest one in a transition. */
export function useTransitionFrame(selection: Selection, isOn: boolean): Frame | undefined {
  const { slot, lines, isOutletHidden } = selection;
  const [callbacksSeen, refresh] = useRerender();
  const onScreen = useRef<Frame>(undefined);
  // eslint-disable-next-line react-hooks/refs -- only commits write it
  const previous = isOutletHidden ? undefined : onScreen.current;
  const latest = useMemo(
    () => (isOn ? createFrame(slot, lines, previous) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the callbacks change inside the lines
    [isOn, slot, lines, isOutletHidden, callbacksSeen],
  );
  const deferred = useDeferredValue(latest);
  // Another slot's content would not fit the new props.
  const frame = latest && deferred?.slot === slot && !isOutletHidden ? deferred : latest;

  useCommitEffect(() => {
    onScreen.current = frame;
    if (frame) markCommitted(frame);
    return latest && watchCallbacks(latest, refresh);
  }, [frame, latest, refresh]);
  return frame;
}

function markCommitted(frame: Frame): void {
  frame.isReplacing = false;
}
