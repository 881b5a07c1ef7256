import type { Attempt, Inputs } from './attempt.js';

function fits(attempt: Attempt, { render, props, replaced }: Inputs): boolean {
  return attempt.render === render && attempt.props === props && attempt.replaced === replaced;
}

/** One view's retry policy: its callback is called again when its inputs change, and only then. */
export class Attempts {
  /** The last one rendered, which React may yet discard. */
  #rendered: Attempt | undefined;
  committed: Attempt | undefined;

  isOutdated(inputs: Inputs): boolean {
    return !!this.committed && !fits(this.committed, inputs);
  }

  /** The attempt to render. */
  next(inputs: Inputs, isFrozen: boolean, isHtml: boolean): Attempt {
    const { committed } = this;
    if (committed && (isFrozen || fits(committed, inputs))) {
      this.#rendered = committed;
    } else if (!this.#rendered || !fits(this.#rendered, inputs)) {
      // Not on StrictMode's second render, whose result React throws away.
      const { render, props, replaced, hasOwnProps } = inputs;
      this.#rendered = {
        render,
        props,
        replaced,
        hasOwnProps,
        output: committed?.output,
        // HTML has no next commit.
        mayKeepOutput: !isHtml,
        hasKeptOutput: false,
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
  renew(): void {
    this.committed = { ...this.committed!, output: null, hasKeptOutput: false };
    this.#rendered = this.committed;
  }
}
