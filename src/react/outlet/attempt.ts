'use client';

import { cloneElement, type Context, type ReactElement, type ReactNode } from 'react';
import type { Render } from '../../registry/contribution.js';
import type { RenderContext } from '../../registry/types.js';
import { OutletContext, type OutletSettings } from './outlet-context.js';

/** The element of the next contribution in line. Its `props` stand in for the outlet's. */
export type Replaced = ReactElement<{ props?: object | undefined }> | null;

/** Everything that decides what a contribution renders. */
export interface Inputs {
  readonly render: Render;
  readonly props: object;
  readonly replaced: Replaced;
  /** Whether a wrapper gave the props, which then hold for the rest of the line too. */
  readonly hasOwnProps: boolean;
}

/** One call of a callback, and what came of it. */
export interface Attempt extends Inputs {
  /** What the callback returned. Until it has, this is the previous attempt's. */
  output: ReactNode;
  /** Whether the previous output stays if the callback throws. Only until the attempt commits. */
  mayKeepOutput: boolean;
  hasKeptOutput: boolean;
}

/** Where a callback's second argument holds its outlet's context, for a portal from any copy. */
export const OUTLET_CONTEXT: unique symbol = /* @__PURE__ */ Symbol.for(
  'react-ordered-slots/outlet',
);

export interface CallContext extends RenderContext<object> {
  [OUTLET_CONTEXT]: Context<OutletSettings | null>;
}

/** `use` suspends by throwing an error of React's own, which no one may swallow. */
function isSuspending(thrown: unknown): boolean {
  const { then, message } = Object(thrown) as Partial<PromiseLike<unknown> & Error>;
  return typeof then === 'function' || /^Suspense Exception|error #460/.test(String(message));
}

function call(attempt: Attempt): void {
  const { render, props, replaced, hasOwnProps } = attempt;
  const renderReplaced = (other: object): ReactNode =>
    replaced && cloneElement(replaced, { props: other });
  const context: CallContext = {
    replaced: hasOwnProps ? renderReplaced(props) : replaced,
    renderReplaced,
    [OUTLET_CONTEXT]: OutletContext,
  };
  try {
    attempt.output = render?.(props as never, context);
    attempt.hasKeptOutput = false;
  } catch (error) {
    if (!attempt.mayKeepOutput || isSuspending(error)) throw error;
    attempt.hasKeptOutput = true;
  }
}

/** A component of its own, so that what the callback throws lands inside the boundaries. */
export function Call({ attempt }: { attempt: Attempt }): ReactNode {
  call(attempt);
  return attempt.output;
}
