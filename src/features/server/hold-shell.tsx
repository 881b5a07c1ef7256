'use client';

import type { ReactElement, ReactNode } from 'react';
import { Run } from './run.js';
import type { ServerClock } from './server-clock.js';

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
