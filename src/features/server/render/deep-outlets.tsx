'use client';

import type { ReactElement, ReactNode } from 'react';
import type { Nesting } from '../../../react/outlet/nesting.js';
import { LEVELS_PER_STACK, MAX_DEEP_OUTLETS } from '../limits.js';
import { suspendDuring } from '../record/server-clock.js';
import type { ServerRecord } from '../record/server-record.js';
import { Run } from './run.js';

declare module '../../../react/outlet/nesting.js' {
  interface Branch {
    deepOutlets?: number;
  }
}

/**
 * The server puts deep content off and turns to the next branch, so a slot that shows itself twice
 * may never reach the kernel's limit. So many deep outlets are refused too, and left to the browser.
 */
export function limitDeepOutlets(slot: string, nesting: Nesting): void {
  if (nesting.depth <= LEVELS_PER_STACK) return;
  const branch = nesting.branch!;
  branch.deepOutlets = (branch.deepOutlets ?? 0) + 1;
  if (branch.deepOutlets <= MAX_DEEP_OUTLETS) return;
  nesting.refuseBranch(slot, `, or too many are more than ${LEVELS_PER_STACK} deep`);
  nesting.check();
}

/**
 * Every so many levels, has the server go on from the bottom of its stack, by suspending. It
 * renders by recursion, and a React 19 stream that runs out of stack can lose a task and never end.
 */
export function withFreshStack(
  record: ServerRecord,
  nesting: Nesting,
  call: ReactElement,
): ReactElement {
  if (nesting.depth === 1 || nesting.depth % LEVELS_PER_STACK !== 1) return call;
  const pause = record.clock.briefPause();
  const run = (): ReactNode => {
    if (!record.isInBrowser) suspendDuring(pause);
    // The branch may have proved too deep while this was put off.
    nesting.check();
    return call;
  };
  return <Run run={run} />;
}
