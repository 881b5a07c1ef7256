'use client';

import {
  isValidElement,
  startTransition,
  Suspense,
  useSyncExternalStore,
  type ErrorInfo,
  type ReactNode,
} from 'react';
import { hasLeftItsSlot, infoOf } from '../../store/contribution.js';
import type { ErrorFallbackProps } from '../provider/provider-props.js';
import type { OutletSettings, View, ViewInstructions } from '../seam.js';
import { replacedOf } from '../view/call.js';
import type { ContributionView } from '../view/contribution-view.js';
import { warnOfHookInCallback } from '../view/warn-of-callback-mistakes.js';
import { escape, isEscaping, isRemade, seemsStored } from './caught-errors.js';
import { ErrorCatcher } from './error-catcher.js';
import { ErrorGracePeriod } from './error-grace-period.js';
import { ReportThrottle } from './report-throttle.js';

/**
 * | Phase         | Goes to |
 * | ------------- | ------- |
 * | `working`     | `waiting`, when it throws. If only the callback threw, the old content stays meanwhile. |
 * | `waiting`     | `failed` if no new callback or props came, `retrying` if it had no state, and else `reproducing`. |
 * | `reproducing` | `retrying` if it throws again. `failed` if it works, because then its state was at fault. |
 * | `retrying`    | `working` once its effects have run, or `waiting` if it throws. |
 * | `failed`      | `retrying`, on `retry`, on a new store, or under `autoRetry` on new inputs. |
 */
type Phase =
  | 'working'
  /** The content has thrown and is gone, and a new callback may be on its way. */
  | 'waiting'
  /** The old content is mounted afresh, to see whether it was the new data that it failed on. */
  | 'reproducing'
  | 'failed'
  /** The content is back. The fallback stays beside it until its effects have run. */
  | 'retrying';

interface Caught {
  error: unknown;
  componentStack: ErrorInfo['componentStack'];
}

/** Content whose effect sets its contributor's state and throws asks for its own next retry. */
const MAX_RETRIES_WITHOUT_A_PAUSE = 10;

/** Whether an error is for a boundary above the view. */
export function letsThrough({ settings }: View, error: unknown): boolean {
  return settings.outlet.nesting.letsThrough(error) || (!settings.isolate && isEscaping(error));
}

/**
 * What one view does once something in it has thrown. A slot updates in a second render, so an
 * error may only mean that old content met new data. That is forgiven, and any other is reported.
 */
export class ErrorRecovery {
  readonly #view: ContributionView<unknown>;
  readonly #gracePeriod = new ErrorGracePeriod();
  #throttle = new ReportThrottle();
  #phase: Phase = 'working';
  #renderedPhase: Phase = 'working';
  #commitsInPhase = 0;
  /** What was caught, until it is forgiven or reported. */
  #unconfirmed: Caught[] = [];
  #mayForgive = true;
  #retriesWithoutAPause = 0;
  /** While reproducing: whether the new callback replaces the content that threw. */
  #isReplaced = false;
  #storeOfFailure: object | undefined;
  hasCaught = false;
  /** The error that the fallback shows. */
  failure: { error: unknown } | undefined;

  constructor(view: ContributionView<unknown>) {
    this.#view = view;
  }

  /** Whether this, and not the view, decides when the callback is called again. */
  get isActive(): boolean {
    return this.#phase !== 'working' || this.#hasCallbackThrown();
  }

  render(
    instructions: ViewInstructions,
    renderContent: (instructions: ViewInstructions) => ReactNode,
  ): ReactNode {
    const view = this.#view;
    const phase = (this.#renderedPhase = this.#phase);
    if (view.hasNewInputs(instructions)) this.#throttle.noteUpdate();
    // Only the callback has thrown. Its earlier content is still mounted, and keeps its state.
    if (!this.hasCaught) return renderContent(instructions);
    if (this.failure && !view.settings.isolate) escape(this.failure.error);

    function content(): ReactNode {
      if (phase === 'waiting' || phase === 'failed') return null;
      return renderContent(phase === 'reproducing' ? { isPaused: true } : instructions);
    }
    return (
      <>
        <ErrorCatcher onCatch={this.onCatch} letsThrough={(error) => letsThrough(view, error)}>
          {content}
        </ErrorCatcher>
        {this.failure && !instructions.isHidden && (
          <Suspense fallback={view.settings.loadingFallback}>
            <ErrorFallbackView
              {...infoOf(view.contribution)}
              settings={view.settings}
              error={this.failure.error}
              retry={this.#retryOnRequest}
              replaced={replacedOf(view.inputs(instructions))}
            />
          </Suspense>
        )}
      </>
    );
  }

  readonly onCatch = (error: unknown, { componentStack }: ErrorInfo): void => {
    if (process.env.NODE_ENV !== 'production') {
      warnOfHookInCallback(this.#view.contribution, error, componentStack);
    }
    this.hasCaught = true;
    if (this.#renderedPhase === 'reproducing') {
      const isExplained = this.#unconfirmed.every(
        (each) => !seemsStored(each.error) || isRemade(each.error, error),
      );
      return isExplained ? this.#forgive() : this.#confirm();
    }
    // The content has gone, so this is from one of its clean-ups.
    if (this.#renderedPhase === 'failed') return this.#report({ error, componentStack });
    this.#unconfirmed.push({ error, componentStack });
    this.#enter('waiting');
  };

  /** A retry that waits behind a Suspense fallback has not failed, and may meet new data again. */
  noteHidden(): void {
    this.#mayForgive = true;
    this.#gracePeriod.reset();
  }

  /** Takes the next step, once React has committed the last one. */
  afterCommit(): void {
    const view = this.#view;
    const phase = this.#phase;
    if (phase !== this.#renderedPhase) return;
    this.#throttle.noteCommit(!this.isActive);

    if (phase === 'failed') {
      const { store, autoRetry } = view.settings.scope;
      // Keys are unique only in one store, so this is then another contribution.
      if (store !== this.#storeOfFailure) this.#retryOnRequest();
      else if (view.hasNewInputs() && autoRetry.value) this.#retryAutomatically();
    } else if (phase === 'waiting') {
      if (this.#hasWaited()) this.#judge();
    } else if (this.#hasCallbackThrown()) {
      // If the callback throws again, that reaches the boundary.
      if (view.hasNewInputs()) view.requestRender();
      else if (this.#hasWaited()) this.#restart(phase);
    } else if (phase === 'working') {
      this.#gracePeriod.reset();
    } else if (this.#commitsInPhase++ === 0) {
      // React runs the content's effects before it renders again.
      view.requestRender();
    } else if (phase === 'retrying') {
      this.#settle('working', undefined);
    } else if (this.#isReplaced) {
      this.#forgive();
    } else {
      // It works afresh, so what failed was its state, which it would have had in place too.
      this.#confirm();
    }
  }

  #hasCallbackThrown(): boolean {
    return this.#view.attempts.committed!.result === 'threw';
  }

  #hasWaited(): boolean {
    const view = this.#view;
    const { contribution } = view;
    const { isPaused, render = contribution.render } = view.instructions();
    // The view is on its way out, or has yet to get the latest callback.
    const isLeaving = contribution.status !== 'active' || hasLeftItsSlot(contribution);
    if (isLeaving || isPaused || render !== contribution.render) return false;
    return this.#gracePeriod.isOver(view.settings.scope, () => view.requestRender());
  }

  #judge(): void {
    const view = this.#view;
    const mayBeOutdated = this.#mayForgive && view.hasNewInputs();
    const { result, output } = view.attempts.committed!;
    // Content that never worked has no state to blame, and nor does a callback.
    const hadState = !this.failure && result === 'returned';
    if (!mayBeOutdated) return this.#confirm();
    if (!hadState) return this.#forgive();

    const mayBeReplaced = !this.#unconfirmed.some(({ error }) => seemsStored(error));
    const inputs = view.inputs();
    view.attempts.restart({
      ...inputs,
      render: (props, context) => {
        this.#isReplaced = mayBeReplaced && !keepsState(output, inputs.render?.(props, context));
        return this.#isReplaced ? null : output;
      },
    });
    this.#enter('reproducing');
  }

  /** Only once in a row: an effect that sets its contributor's state and throws would never end. */
  #forgive(): void {
    this.#unconfirmed = [];
    this.#mayForgive = false;
    this.#retry();
  }

  #confirm(): void {
    const errors = this.#unconfirmed.splice(0);
    // The latest inputs count as tried, so that the fallback stays.
    this.#view.attempts.restart(this.#view.inputs());
    this.#settle('failed', { error: errors[0]?.error });
    for (const caught of errors) this.#report(caught);
  }

  #report({ error, componentStack }: Caught): void {
    const { isolate, scope } = this.#view.settings;
    if (isolate && this.#throttle.allows(error))
      scope.parts.reportError(this.#view, error, componentStack);
  }

  #retryAutomatically(): void {
    const view = this.#view;
    if (++this.#retriesWithoutAPause <= MAX_RETRIES_WITHOUT_A_PAUSE) this.#retry();
    else view.attempts.restart(view.inputs());
    // React renders a transition only when it has nothing more urgent, or a long chain has paused.
    const { scope } = view.settings;
    const notePause = (): void => {
      if (!scope.parts.chainStatus(scope)) this.#retriesWithoutAPause = 0;
    };
    startTransition(() => view.forceUpdate(notePause));
  }

  readonly #retryOnRequest = (): void => {
    if (this.#phase !== 'failed') return;
    this.#throttle = new ReportThrottle();
    this.#retry();
  };

  #retry(): void {
    this.#gracePeriod.reset();
    this.#restart('retrying');
  }

  #restart(phase: Phase): void {
    this.#view.attempts.restart(this.#view.inputs());
    this.#enter(phase);
  }

  #settle(phase: Phase, failure: { error: unknown } | undefined): void {
    this.failure = failure;
    this.#storeOfFailure = this.#view.settings.scope.store;
    this.#mayForgive = true;
    this.#enter(phase);
    this.#view.settings.scope.store.notifyObservers();
  }

  #enter(phase: Phase): void {
    this.#phase = phase;
    this.#commitsInPhase = 0;
    this.#view.requestRender();
  }
}

/** Shows the outlet's `errorFallback`, or else the provider's. */
function ErrorFallbackView({
  settings,
  ...failure
}: ErrorFallbackProps & { settings: OutletSettings }): ReactNode {
  const ofProvider = settings.scope.errorFallback;
  const inherited = useSyncExternalStore(ofProvider.subscribe, () => ofProvider.value);
  const fallback = settings.errorFallback === undefined ? inherited : settings.errorFallback;
  return typeof fallback === 'function' ? fallback(failure) : fallback;
}

/** Whether React keeps the state of all the elements in `before`, when it renders `after`. */
function keepsState(before: ReactNode, after: ReactNode): boolean {
  if (Array.isArray(before)) {
    return Array.isArray(after) && before.every((child, index) => keepsState(child, after[index]));
  }
  if (!isValidElement<{ children?: ReactNode }>(before)) return true;
  return (
    isValidElement<{ children?: ReactNode }>(after) &&
    before.type === after.type &&
    before.key === after.key &&
    keepsState(before.props.children, after.props.children)
  );
}
