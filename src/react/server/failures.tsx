'use client';

import type { ReactNode } from 'react';
import type { Contribution, Render } from '../../registry/contribution.js';
import { Run } from './run.js';

// The server may render an outlet's registry contributions three times, as it waits, and would
// report an error for each. So the first failure is noted, and after that the browser gets the try.
// A hook contribution is not spared: its last throw is what gives the browser its recoverable error.

/** A callback that notes in `failed` if its content throws, and is left out once it has. */
export function noteFailure(
  contribution: Contribution,
  failed: Set<string>,
  standIn: ReactNode,
): Render {
  const { key, render, isStatic } = contribution;
  if (!render || !isStatic || failed.has(key)) return skipFailed(contribution, failed, standIn);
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
  standIn: ReactNode,
): Render {
  return failed.has(key) ? () => standIn : render;
}
