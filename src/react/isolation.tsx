'use client';

import { PureComponent, Suspense, type ReactElement, type ReactNode } from 'react';
import type { Contribution, Render } from '../registry/contribution.js';
import { ErrorFallbackContext, OutletContext, type OutletSettings } from './contexts.js';

/** Thrown by an outlet that is nested too deep. */
export class NestingError extends Error {}

interface IsolationProps<Source> {
  source: Source;
  replaced: ReactNode;
}

/** Everything that decides what a contribution renders. */
interface Attempt {
  render: Render;
  props: object;
  replaced: ReactNode;
}

// `onError` may set state, which gives a new callback, which gets another try, which fails again.
// Falling silent is what ends that circle, however long its way round.
const MAX_REPORTS_IN_A_ROW = 3;
const RECOVERED = {};

/** A component of its own, so that what the callback throws lands inside the boundaries. */
function Call({ render, props, replaced }: Attempt): ReactNode {
  return render?.(props as never, { replaced });
}

/** Renders one contribution inside its own error boundary and Suspense boundary. */
export class Isolation<
  Source extends Pick<Contribution, 'render' | 'options'>,
> extends PureComponent<IsolationProps<Source>, { failure?: { error: unknown } | null }> {
  static override contextType = OutletContext;
  declare context: OutletSettings;
  override state: { failure?: { error: unknown } | null } = {};

  #attempt: Attempt | undefined;
  /** Reused while nothing changes, because any update ends a Suspense boundary's hydration. */
  #content: ReactElement<{ fallback: ReactNode }> | undefined;
  #reports = 0;
  /** The last error's message, or `RECOVERED`. */
  #lastReport: unknown;

  static getDerivedStateFromError(error: unknown): object {
    return { failure: { error } };
  }

  override componentDidCatch(error: unknown): void {
    const report = (error as Error | undefined)?.message ?? error;
    if (this.#reports && report === this.#lastReport) return;
    this.#lastReport = report;
    if (this.#reports++ < MAX_REPORTS_IN_A_ROW) {
      const { name, onError } = this.context;
      onError.current?.(error, { slot: name, id: this.props.source.options.id });
    }
  }

  override componentDidMount(): void {
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (!this.state.failure) this.#lastReport = RECOVERED;
    if (!this.#isOutdated()) return;
    if (this.state.failure) this.setState({ failure: null });
    else this.forceUpdate();
  }

  override render(): ReactNode {
    const { failure } = this.state;
    const { props, loadingFallback, errorFallback, isolate, depth } = this.context;
    if (failure) {
      // A slot that shows itself twice would otherwise fail 2^100 times, once in each leaf.
      if (!isolate || (depth > 1 && failure.error instanceof NestingError)) throw failure.error;
      const retry = (): void => {
        this.#reports = 0;
        this.setState({ failure: null });
      };
      return (
        <ErrorFallbackContext.Consumer>
          {(inherited) => {
            const fallback = errorFallback === undefined ? inherited : errorFallback;
            return typeof fallback === 'function' ? fallback({ ...failure, retry }) : fallback;
          }}
        </ErrorFallbackContext.Consumer>
      );
    }
    if (this.#isOutdated() || this.#content!.props.fallback !== loadingFallback) {
      // Not on recovery itself: the content's effects may be about to throw again.
      if (this.#lastReport === RECOVERED) this.#reports = 0;
      this.#attempt = { render: this.props.source.render, props, replaced: this.props.replaced };
      this.#content = (
        <Suspense fallback={loadingFallback}>
          <Call {...this.#attempt} />
        </Suspense>
      );
    }
    return this.#content;
  }

  #isOutdated(): boolean {
    const attempt = this.#attempt;
    return (
      attempt?.render !== this.props.source.render ||
      attempt.props !== this.context.props ||
      attempt.replaced !== this.props.replaced
    );
  }
}
