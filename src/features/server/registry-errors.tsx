'use client';

import type { ReactNode } from 'react';
import type { Contribution, Render } from '../../registry/contribution.js';
import { Run } from './run.js';

// The server may render an outlet's registry contributions three times, as it waits, and would
// report an error for each. So the first error is noted, and the next try is left to the browser.
// A component's contribution is tried again: its last throw gives the browser its recoverable error.

/** A callback that notes in `failed` if its content throws, and is left out once it has. */
export function noteFailure(
  contribution: Contribution,
  failed: Set<string>,
  placeholder: ReactNode,
): Render {
  const { key, render, fromRegistry } = contribution;
  if (!render || !fromRegistry || failed.has(key))
    return skipFailed(contribution, failed, placeholder);
  return (props, context) => {
    failed.add(key);
    // The server goes on to a sibling after what suspends, but not after what throws.
    return (
      <>
        <Run run={() => render(props, context)} />
        <Run run={() => void failed.delete(key)} />
      </>
    );
  };
}

export function skipFailed(
  { key, render }: Contribution,
  failed: ReadonlySet<string>,
  placeholder: ReactNode,
): Render {
  return failed.has(key) ? () => placeholder : render;
}
