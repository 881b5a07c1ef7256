'use client';

import type { ReactElement, ReactNode } from 'react';
import { hasDocument } from '../../../shared/has-document.js';
import { SENDS_SHELL_TOO_EARLY } from '../limits.js';
import { suspendDuring, type ServerClock } from '../record/server-clock.js';
import { Run } from './run.js';

/**
 * Keeps the server from sending the shell, or the Suspense boundary around this, while anything in
 * `children` is in a brief pause. Such content is then in place, however deep it is nested.
 */
export function holdShell(
  clock: ServerClock,
  children: ReactNode,
  isNeeded: boolean = true,
): ReactElement {
  let progressSeen = clock.progress;
  function suspendWhileOthersDo(): null {
    if (!isNeeded || clock.progress === progressSeen) return null;
    progressSeen = clock.progress;
    // React retries in order, so by the next call all that suspended before this one has rendered.
    throw clock.afterWhatIsReady();
  }
  return (
    <>
      {children}
      <Run run={suspendWhileOthersDo} />
    </>
  );
}

/**
 * A provider in a lazy part may render just before the shell is sent, and is then too late to hold
 * it. So it lets that happen before it makes any boundary.
 */
export function afterOtherWork(clock: ServerClock, children: ReactNode): ReactElement {
  const pause = clock.untilLastInPass();
  function pauseThenRender(): ReactNode {
    if (SENDS_SHELL_TOO_EARLY && !hasDocument()) suspendDuring(pause);
    return children;
  }
  return <Run run={pauseThenRender} />;
}
