'use client';

import { cloneElement, type ReactElement, type ReactNode } from 'react';
import type { PortalOutlet } from '../../protocol/host.js';
import type { Render } from '../../protocol/store.js';
import { KEEP_CONTEXTS, OUTLET } from '../../protocol/symbols.js';
import { isThenable } from '../../shared/value-kinds.js';

/** The view of the next contribution with the same id. Its `props` take the place of the outlet's. */
export type Replaced = ReactElement<{ props?: object | undefined }> | null;

/** Everything that decides what a contribution renders. */
export interface CallInputs {
  readonly render: Render;
  readonly props: object;
  readonly replaced: Replaced;
  /** Whether a wrapper gave the props, which then also go to what this contribution replaces. */
  readonly hasOwnProps: boolean;
  readonly outlet: PortalOutlet;
  readonly keepContexts: boolean | undefined;
}

/** One call of a callback, and what came of it. */
export interface Attempt extends CallInputs {
  /** What the callback returned. Until it has, this is the previous attempt's. */
  output: ReactNode;
  result: 'not called' | 'returned' | 'threw';
  /** Whether the previous output stays if the callback throws. Only until the attempt commits. */
  mayKeepOutput: boolean;
}

/**
 * A hook such as `use` suspends by throwing an error of React's own, which no one may swallow. Only
 * the message marks it. In production that has a number for each hook, so any of React's counts.
 */
function isForReact(thrown: unknown): boolean {
  const message = (thrown as Error | undefined)?.message;
  return isThenable(thrown) || /^(Suspense Exception|Minified React error)/.test(String(message));
}

function withProps(replaced: Replaced, props: object): ReactNode {
  return replaced && cloneElement(replaced, { props });
}

export function replacedOf({ replaced, props, hasOwnProps }: CallInputs): ReactNode {
  return hasOwnProps ? withProps(replaced, props) : replaced;
}

function call(attempt: Attempt): void {
  const { render, props, replaced, outlet, keepContexts } = attempt;
  const context = {
    replaced: replacedOf(attempt),
    renderReplaced: (otherProps: object) => withProps(replaced, otherProps),
    [OUTLET]: outlet,
    [KEEP_CONTEXTS]: keepContexts,
  };
  try {
    attempt.output = render?.(props as never, context);
    attempt.result = 'returned';
  } catch (error) {
    if (!attempt.mayKeepOutput || isForReact(error)) throw error;
    attempt.result = 'threw';
  }
}

/** The name that `ContributionCall` has in a component stack. No minifier makes one like it. */
export const CONTENT_NAME = 'Slot.Content';

/**
 * A component of its own, so that what the callback throws lands inside the view's boundaries.
 *
 * To name a component in a stack, React calls it with no props. If that throws, it takes the name
 * from the error, where a minifier has changed it. Otherwise it takes `displayName`.
 */
export const ContributionCall = /* @__PURE__ */ Object.assign(
  (props?: { attempt: Attempt }): ReactNode => props && outputOf(props.attempt),
  { displayName: CONTENT_NAME },
);

function outputOf(attempt: Attempt): ReactNode {
  // React renders this again when a promise settles. An async callback would return a new one.
  const hasReturnedAPromise = attempt.result === 'returned' && isThenable(attempt.output);
  if (!hasReturnedAPromise) call(attempt);
  return attempt.output;
}
