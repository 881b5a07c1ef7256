import type { ReactNode } from 'react';
import type { Attempt, CallInputs } from './call.js';

function hasInputs(
  attempt: Attempt,
  { render, props, replaced, keepContexts }: CallInputs,
): boolean {
  return (
    attempt.render === render &&
    attempt.props === props &&
    attempt.replaced === replaced &&
    attempt.keepContexts === keepContexts
  );
}

function createAttempt(inputs: CallInputs, output: ReactNode, mayKeepOutput: boolean): Attempt {
  const { render, props, replaced, hasOwnProps, outlet, keepContexts } = inputs;
  return {
    render,
    props,
    replaced,
    hasOwnProps,
    outlet,
    keepContexts,
    output,
    result: 'not called',
    mayKeepOutput,
  };
}

/** Decides when one view calls its callback again: when its inputs change, and only then. */
export class Attempts {
  /** The last one rendered, which React may yet discard. */
  #rendered: Attempt | undefined;
  committed: Attempt | undefined;

  isOutdated(inputs: CallInputs): boolean {
    return !!this.committed && !hasInputs(this.committed, inputs);
  }

  /** The attempt to render. */
  next(inputs: CallInputs, isPaused: boolean): Attempt {
    const { committed } = this;
    if (committed && (isPaused || hasInputs(committed, inputs))) {
      this.#rendered = committed;
    } else if (!this.#rendered || !hasInputs(this.#rendered, inputs)) {
      // Not on StrictMode's second render, whose result React throws away. A paused view gets no
      // second call, so it may not keep an earlier output.
      this.#rendered = createAttempt(inputs, committed?.output, !isPaused);
    }
    return this.#rendered;
  }

  commit(): void {
    const attempt = this.#rendered!;
    attempt.mayKeepOutput = false;
    this.committed = attempt;
  }

  /** Has the callback called anew with these inputs, and with no output to keep. */
  restart(inputs: CallInputs): void {
    this.committed = createAttempt(inputs, null, false);
    this.#rendered = this.committed;
  }
}
