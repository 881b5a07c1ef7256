'use client';

import type { ReactElement, ReactNode } from 'react';
import { Run } from './run.js';
import type { ServerClock } from './server-clock.js';

/**
 * Keeps the server from sending the shell while anything below is suspended only briefly, so that
 * such content is in place in the shell, however deep it is nested.
 */
export function HoldShell(props: { clock: ServerClock; children: ReactNode }): ReactElement {
  const { clock, children } = props;
  let requestsSeen = 0;
  const suspendWhileOutletsWait = (): null => {
    if (clock.holdRequests === requestsSeen) return null;
    // React retries in order, so by the next call all that waited before this one has rendered.
    const thenable = clock.suspendBriefly();
    // eslint-disable-next-line react-hooks/immutability -- the server keeps no state across a retry
    requestsSeen = clock.holdRequests;
    throw thenable;
  };
  return (
    <>
      {children}
      <Run run={suspendWhileOutletsWait} />
    </>
  );
}
