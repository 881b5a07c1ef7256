import type { ReactNode } from 'react';
import type { Contribution } from '../../../protocol/store.js';
import { Suspend } from '../../../react/lifecycle/suspend.js';

declare module '../../../protocol/store.js' {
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

/**
 * Has a copy note its key in `failed` if its content throws, or leaves it out if that is in `toSkip`.
 * A key is also in `failed` while its content renders, and so for an outlet inside that content.
 */
export function renderUnlessFailed(
  copy: Contribution,
  failed: Set<string>,
  placeholder: ReactNode,
  toSkip: ReadonlySet<string> = failed,
): void {
  const { key, render, fromRegistry } = copy;
  if (!render || !fromRegistry) return;
  if (toSkip.has(key)) {
    copy.render = () => placeholder;
    return;
  }

  // The server goes on to a sibling after what suspends, but not after what throws.
  let hasReachedSibling = false;
  copy.render = (props, context) => {
    if (!hasReachedSibling) failed.add(key);
    return render(props, context);
  };
  copy.onRendered = () => {
    hasReachedSibling = true;
    failed.delete(key);
  };
}

export function hydrateUnlessFailed(copy: Contribution, failed: readonly string[]): void {
  if (!failed.includes(copy.key)) return;
  copy.hasFailedOnServer = true;
  copy.render = Suspend;
}
