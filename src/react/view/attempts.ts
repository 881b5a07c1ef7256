import type { Attempt, CallInputs } from './call.js';

function hasInputs({ inputs }: Attempt, { render, props, replaced }: CallInputs): boolean {
  return inputs.render === render && inputs.props === props && inputs.replaced === replaced;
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
      // A paused view gets no second call, so its error could never be confirmed.
      const mayKeepOutput = !isPaused;
      this.#rendered = { inputs, output: committed?.output, result: 'not called', mayKeepOutput };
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
