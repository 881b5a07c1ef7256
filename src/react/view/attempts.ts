import type { Attempt, CallInputs } from './call.js';

function hasInputs(attempt: Attempt, { render, props, replaced }: CallInputs): boolean {
  return attempt.render === render && attempt.props === props && attempt.replaced === replaced;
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
      // Not on StrictMode's second render, whose result React throws away.
      const { render, props, replaced, hasOwnProps, outlet } = inputs;
      this.#rendered = {
        render,
        props,
        replaced,
        hasOwnProps,
        outlet,
        output: committed?.output,
        result: 'not called',
        // A paused view gets no second call, so its error could never be confirmed.
        mayKeepOutput: !isPaused,
      };
    }
    return this.#rendered;
  }

  commit(): void {
    const attempt = this.#rendered!;
    attempt.mayKeepOutput = false;
    this.committed = attempt;
  }

  /** Has the callback called again with the same inputs, and with no output to keep. */
  repeat(): void {
    this.committed = { ...this.committed!, output: null, result: 'not called' };
    this.#rendered = this.committed;
  }
}
