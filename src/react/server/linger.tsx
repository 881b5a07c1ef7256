'use client';

import { Suspense, type ReactElement } from 'react';
import { IS_REACT_18 } from '../lifecycle/is-react-18.js';
import type { ServerRecord } from './server-record.js';

/**
 * What a `Fill` renders into the HTML: an empty boundary that stays pending while an outlet waits
 * for an id. If a prerender ends then, React resumes only what was pending, and so this `Fill` too.
 */
export function linger(record: ServerRecord, slot: string, key: string): ReactElement | null {
  // React 18 does not resume.
  if (IS_REACT_18) return null;
  return (
    <Suspense>
      <WhileOutletsWait record={record} slot={slot} contributionKey={key} />
    </Suspense>
  );
}

function WhileOutletsWait(props: {
  record: ServerRecord;
  slot: string;
  contributionKey: string;
}): null {
  if (props.record.holdsUp(props.slot, props.contributionKey)) throw props.record.clock.poll();
  return null;
}
