'use client';

import { Suspense, type ReactElement } from 'react';
import { IS_REACT_18 } from '../../../react/lifecycle/react-versions.js';
import type { RecordedContribution } from '../record/recorded-contribution.js';
import type { ServerRecord } from '../record/server-record.js';
import { Run } from './run.js';

/**
 * What a `Fill` renders into the HTML: an empty boundary that stays pending while an outlet waits
 * for an id. If a prerender ends then, React resumes only what was pending, and so this `Fill` too.
 */
export function keepPending(
  record: ServerRecord,
  slot: string,
  recorded: RecordedContribution,
): ReactElement | undefined {
  // Neither React 18 nor a server that has its data up front resumes a render.
  if (IS_REACT_18 || record.mode === 'sync') return undefined;
  const suspendWhileOutletsWait = (): null => {
    if (![...record.slot(slot).idWaits].some((wait) => wait.isPending)) return null;
    recorded.isKeptPending = true;
    throw record.clock.poll();
  };
  return (
    <Suspense>
      <Run run={suspendWhileOutletsWait} />
    </Suspense>
  );
}
