'use client';

import { PureComponent, type ErrorInfo, type ReactElement, type ReactNode } from 'react';
import { isObject } from '../../comparers/identity.js';
import {
  isContributorHidden,
  isEnabled,
  type Contribution,
  type Render,
  type Watcher,
} from '../../registry/contribution.js';
import { nestingErrors } from '../provider/nesting.js';
import type { OutletInstance, OutletSettings, View, ViewInstructions } from '../provider/seam.js';
import { Attempts } from './attempts.js';
import { replacedOf, type CallInputs, type Replaced } from './call.js';
import { ContentCache } from './content-cache.js';
import { ErrorFallbackView } from './error-fallback-view.js';
import { ErrorGracePeriod } from './error-grace-period.js';
import { ReportThrottle } from './report-throttle.js';
import { warnOfHookInCallback, warnOfWrongCallback } from './warn-of-callback-mistakes.js';

interface ViewProps {
  contribution: Contribution;
  settings: OutletSettings;
  replaced: Replaced;
  /** In place of the outlet's: what a wrapper passed to `renderReplaced`. */
  props?: object | undefined;
  /** In place of the contribution's: a `PortalFill`'s own callback. */
  portalRender?: Render;
  /** In place of the outlet's: the one inside the portal. */
  cleanUpBoundary?: OutletInstance['cleanUpBoundary'];
}

export type ViewElement = ReactElement<ViewProps>;

/** What the content threw. It is confirmed once its grace period is over. */
interface Failure {
  error: unknown;
  isConfirmed: boolean;
}

interface ViewState {
  failure: Failure | undefined;
}

/** Errors that `isolate={false}` let through. The outlets around it need no grace period for them. */
const confirmedErrors = /* @__PURE__ */ new WeakSet<object>();

/**
 * Shows one contribution in one outlet, as its error boundary. It watches the contribution itself,
 * so that a new callback re-renders this and nothing else.
 */
export class ContributionView extends PureComponent<ViewProps, ViewState> implements View, Watcher {
  override state: ViewState = { failure: undefined };

  readonly #attempts = new Attempts();
  readonly #content = new ContentCache();
  #gracePeriod: ErrorGracePeriod | undefined;
  #throttle: ReportThrottle | undefined;
  #watched: Contribution | undefined;
  #revisionAtRender = 0;
  #settingsAtRender: OutletSettings | undefined;
  /** The `settings` prop, if a layout has held on to this element while the outlet moved on. */
  #outdatedSettings: OutletSettings | undefined;

  static getDerivedStateFromError(error: unknown): ViewState {
    return { failure: { error, isConfirmed: false } };
  }

  get contribution(): Contribution {
    return this.props.contribution;
  }

  get settings(): OutletSettings {
    const { settings } = this.props;
    return settings === this.#outdatedSettings ? settings.outlet.settings : settings;
  }

  get isInPortal(): boolean {
    return !!this.props.portalRender;
  }

  get hasFailed(): boolean {
    return !!this.state.failure;
  }

  get problem(): string | undefined {
    return this.state.failure?.isConfirmed ? 'crashed' : undefined;
  }

  refresh(): void {
    const instructions = this.#instructions();
    // It is about to be removed, or hidden along with its contributor.
    if (isContributorHidden(this.contribution) && !instructions.isHidden) return;
    if (this.#hasThrown() || this.#isOutdated(instructions)) this.forceUpdate();
  }

  catchUpWithOutlet(): void {
    const { settings } = this.props;
    if (this.#settingsAtRender === settings.outlet.settings) return;
    this.#outdatedSettings = settings;
    this.forceUpdate();
  }

  // Also called when the view is shown again, as `componentWillUnmount` is when it is hidden.
  override componentDidMount(): void {
    this.#cleanUpBoundary.current?.noteMount(this);
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (this.#watched !== this.contribution) this.#watch(this.contribution);
    this.#attempts.commit();
    this.#throttle?.noteCommit(!this.#hasThrown());
    if (!this.isInPortal) this.catchUpWithOutlet();

    if (this.#isOutdated(this.#instructions())) this.#tryAgain();
    else if (this.#hasThrown() && !this.problem) this.#confirmError();
    else this.#gracePeriod = undefined;
  }

  override componentWillUnmount(): void {
    this.#cleanUpBoundary.current?.noteUnmount(this);
    this.#watch(undefined);
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    if (process.env.NODE_ENV !== 'production') {
      warnOfHookInCallback(this.contribution, error, componentStack);
    }
  }

  override render(): ReactNode {
    const { settings } = this;
    settings.outlet.nesting.check();
    this.#settingsAtRender = settings;
    this.#revisionAtRender = settings.scope.store.revision;
    const instructions = this.#instructions();
    if (this.state.failure) return this.#renderFailure(this.state.failure, instructions);

    const attempt = this.#attempts.next(this.#inputs(instructions), !!instructions.isPaused);
    const { committed } = this.#attempts;
    if (attempt !== committed) this.#throttle?.noteUpdate();
    if (process.env.NODE_ENV !== 'production') {
      warnOfWrongCallback(this.contribution, committed?.render, attempt.render);
    }
    return this.#content.elementFor(this, attempt, instructions);
  }

  #renderFailure({ error, isConfirmed }: Failure, instructions: ViewInstructions): ReactNode {
    const { settings, contribution } = this;
    if (nestingErrors.has(error as object) && settings.outlet.nesting.depth > 1) throw error;
    if (!settings.isolate && (isConfirmed || confirmedErrors.has(error as object))) {
      if (isObject(error)) confirmedErrors.add(error);
      throw error;
    }
    if (!isConfirmed || instructions.isHidden) return null;
    return (
      <ErrorFallbackView
        settings={settings}
        error={error}
        retry={() => {
          this.#throttle = undefined;
          this.#tryAgain();
        }}
        slot={contribution.slot}
        id={contribution.options.id}
        replaced={replacedOf(this.#inputs(instructions))}
      />
    );
  }

  get #cleanUpBoundary(): OutletInstance['cleanUpBoundary'] {
    return this.props.cleanUpBoundary ?? this.settings.outlet.cleanUpBoundary;
  }

  #instructions(): ViewInstructions {
    return this.settings.scope.parts.instructView(this);
  }

  /** What the callback would be called with now. */
  #inputs(instructions: ViewInstructions): CallInputs {
    const { contribution, replaced, props, portalRender } = this.props;
    const { render = portalRender ?? contribution.render } = instructions;
    const { outlet, props: outletProps } = this.settings;
    return { render, props: props ?? outletProps, replaced, hasOwnProps: !!props, outlet };
  }

  #hasThrown(): boolean {
    return this.hasFailed || this.#attempts.committed?.result === 'threw';
  }

  #isOutdated(instructions: ViewInstructions): boolean {
    if (this.#content.isHidden !== !!instructions.isHidden && !this.hasFailed) return true;
    return !instructions.isPaused && this.#attempts.isOutdated(this.#inputs(instructions));
  }

  #tryAgain(): void {
    this.#gracePeriod = undefined;
    if (this.hasFailed) {
      this.#attempts.repeat();
      this.#setFailure(undefined);
    } else {
      this.forceUpdate();
    }
  }

  /** Waits out the grace period, a commit at a time, and then reports the error. */
  #confirmError(): void {
    const { scope, isolate } = this.settings;
    const { failure } = this.state;
    const { slot, status, options, render: latestRender } = this.contribution;
    const { isPaused, render = latestRender } = this.#instructions();
    // The view is on its way out, or has yet to get the latest callback.
    if (status !== 'active' || !isEnabled(options) || isPaused || render !== latestRender) return;

    this.#gracePeriod ??= new ErrorGracePeriod();
    if (this.#gracePeriod.continues(this.#revisionAtRender, scope.store.revision)) {
      this.forceUpdate();
    } else if (!failure) {
      // If the callback throws again, it now reaches this boundary.
      this.#attempts.repeat();
      this.forceUpdate();
    } else {
      const { error } = failure;
      this.#setFailure({ error, isConfirmed: true });
      this.#throttle ??= new ReportThrottle();
      if (!isolate || !this.#throttle.allows(error)) return;
      scope.onError.value?.(error, { slot, id: options.id });
    }
  }

  #setFailure(failure: Failure | undefined): void {
    this.setState({ failure }, () => this.settings.scope.store.notifyObservers());
  }

  #watch(contribution: Contribution | undefined): void {
    const { outlet, scope } = this.settings;
    this.#watched?.watchers.delete(this);
    this.#watched = contribution;
    contribution?.watchers.add(this);
    // A portal's view gets the outlet's latest settings from `PortalView`.
    if (contribution && !this.isInPortal) outlet.followers.add(this);
    else outlet.followers.delete(this);
    scope.store.notifyObservers();
  }
}
