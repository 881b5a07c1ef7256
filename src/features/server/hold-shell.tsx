'use client';

import type { ReactElement, ReactNode } from 'react';
import { Run } from './run.js';
import type { ServerClock } from './server-clock.js';

/**
 * Keeps the server from sending the shell while anything below is suspended only briefly, so that
 * such content is in place in the shell, however deep it is nested.
 */
export function holdShell(clock: ServerClock, children: ReactNode): ReactElement {
  let requestsSeen = 0;
  function suspendWhileOthersDo(): null {
    if (clock.holdRequests === requestsSeen) return null;
    // React retries in order, so by the next call all that suspended before this one has rendered.
    const thenable = clock.suspendBriefly();
    requestsSeen = clock.holdRequests;
    throw thenable;
  }
  return (
    <>
      {children}
      <Run run={suspendWhileOthersDo} />
    </>
  );
}
