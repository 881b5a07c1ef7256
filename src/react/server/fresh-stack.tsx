'use client';

import type { ReactElement, ReactNode } from 'react';
import { IS_REACT_18 } from '../lifecycle/is-react-18.js';
import { Run } from './run.js';
import type { ServerRecord } from './server-record.js';

/** Unlike a promise, it calls back at once, so even `renderToString` goes on with the content. */
const ALREADY_SETTLED = { then: (resume: () => void): void => resume() };

/**
 * Has the server call `render` from the bottom of its stack, by suspending once. It renders by
 * recursion, and a React 19 stream that runs out of stack can lose a task and never end.
 */
export function onFreshStack(record: ServerRecord, render: () => ReactNode): ReactElement {
  // React 18 leaves what overflows to the browser, and would break its stream over this pause.
  let hasToSuspend = !IS_REACT_18;
  const run = (): ReactNode => {
    if (record.isInBrowser || !hasToSuspend) return render();
    hasToSuspend = false;
    throw ALREADY_SETTLED;
  };
  return <Run run={run} />;
}
