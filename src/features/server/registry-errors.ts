import type { ReactNode } from 'react';
import { Suspend } from '../../react/lifecycle/suspend.js';
import type { Contribution } from '../../registry/contribution.js';

declare module '../../registry/contribution.js' {
  interface Contribution {
    /** Called on the server if its content did not throw. */
    onRendered?: () => void;
    /** Whether the HTML has only its `loadingFallback`, which the browser is to replace. */
    hasFailedOnServer?: boolean;
  }
}

// The server may render an outlet's registry contributions three times, as it waits, and would
// report an error for each. So the first error is noted, and the next try is left to the browser.
// A component's contribution is tried again: its last throw gives the browser its recoverable error.

/** Has a copy note its key in `failed` if its content throws, and leaves it out once it has. */
export function renderUnlessFailed(
  copy: Contribution,
  failed: Set<string>,
  placeholder: ReactNode,
): void {
  const { key, render, fromRegistry } = copy;
  if (!render || !fromRegistry) return;
  let hasStarted = false;
  copy.render = (props, context) => {
    if (!hasStarted && failed.has(key)) {
      copy.onRendered = undefined;
      return placeholder;
    }
    if (!hasStarted) failed.add(key);
    hasStarted = true;
    return render(props, context);
  };
  // The server goes on to a sibling after what suspends, but not after what throws.
  copy.onRendered = () => failed.delete(key);
}

export function hydrateUnlessFailed(copy: Contribution, failed: readonly string[]): void {
  if (!failed.includes(copy.key)) return;
  copy.hasFailedOnServer = true;
  copy.render = Suspend;
}
