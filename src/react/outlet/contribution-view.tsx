'use client';

import { PureComponent, type ReactNode } from 'react';
import { unwatch, watch, type Contribution, type Watcher } from '../../registry/contribution.js';
import { isHidden } from '../../registry/keep-hidden.js';
import { Attempts } from './attempts.js';
import { ContentElement } from './content-element.js';
import { Doubt, hasCounted, markCounted } from './doubt.js';
import { report, ReportThrottle } from './error-reports.js';
import { FailureView } from './failure-view.js';
import { NestingError } from './nesting.js';
import { OutletContext, type OutletSettings } from './outlet-context.js';
import { inputsOf, isKeptHidden, isSetAside, isSuperseded, type ViewProps } from './view-inputs.js';
import { warnOfSwappedComponent } from './warn-of-swapped-component.js';

/** What the content threw. It `counts` once there is no doubt left. */
interface Failure {
  error: unknown;
  counts: boolean;
}

interface ViewState {
  failure: Failure | undefined;
}

/**
 * Shows one contribution in one outlet, as its error boundary. It follows the contribution by
 * itself, so that a new callback re-renders this and nothing else.
 */
export class ContributionView extends PureComponent<ViewProps, ViewState> implements Watcher {
  static override contextType = OutletContext;
  declare context: OutletSettings;
  override state: ViewState = { failure: undefined };

  readonly #attempts = new Attempts();
  readonly #content = new ContentElement();
  #doubt: Doubt | undefined;
  #throttle: ReportThrottle | undefined;
  #watched: Contribution | undefined;
  #revisionAtRender = 0;
  /** Present while the content is the server's HTML. */
  #onHydrated =
    this.props.contribution.status === 'served' ? () => this.#endHydration() : undefined;

  static getDerivedStateFromError(error: unknown): ViewState {
    return { failure: { error, counts: false } };
  }

  get hasCrashed(): boolean {
    return !!this.state.failure?.counts;
  }

  refresh(): void {
    // Without `keepAlive`, it is about to be removed, or hidden along with its contributor.
    if (isHidden(this.props.contribution) && !this.#outlet.keepAlive) return;
    if (this.#hasThrown() || this.#isOutdated()) this.forceUpdate();
  }

  // Also called when the view is shown again, as `componentWillUnmount` is when it is hidden.
  override componentDidMount(): void {
    const { instance } = this.#outlet;
    instance.cleanUpBoundary.current?.noteReturn(this);
    if (this.#onHydrated) instance.dehydrated.add(this);
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    const { failure } = this.state;
    if (this.#watched !== this.props.contribution) this.#watch(this.props.contribution);
    this.#attempts.commit();
    this.#throttle?.noteCommit(!this.#hasThrown());
    if (failure && this.#onHydrated) this.#endHydration();

    if (this.#isOutdated()) this.#tryAgain();
    else if (this.#hasThrown() && !failure?.counts) this.#weighError();
    else this.#doubt = undefined;
  }

  override componentWillUnmount(): void {
    const { instance } = this.#outlet;
    instance.cleanUpBoundary.current?.noteDeparture(this, this.props.contribution);
    if (this.#onHydrated) instance.dehydrated.delete(this);
    this.#watch(undefined);
  }

  override render(): ReactNode {
    const outlet = this.#outlet;
    outlet.instance.nesting.check();
    this.#revisionAtRender = outlet.scope.store.revision;
    if (this.state.failure) return this.#renderFailure(this.state.failure);

    const attempt = this.#attempts.next(
      inputsOf(this.props, outlet),
      this.#isFrozen(),
      !!this.#onHydrated,
    );
    const { committed } = this.#attempts;
    if (attempt !== committed) this.#throttle?.noteUpdate();
    if (process.env.NODE_ENV !== 'production')
      warnOfSwappedComponent(this.props.contribution, committed, attempt);
    return this.#content.of(attempt, outlet, isKeptHidden(this.props, outlet), this.#onHydrated);
  }

  #renderFailure({ error, counts }: Failure): ReactNode {
    const outlet = this.#outlet;
    if (error instanceof NestingError && outlet.instance.nesting.depth > 1) throw error;
    if (!outlet.isolate && (counts || hasCounted(error))) throw markCounted(error);
    if (!counts || isKeptHidden(this.props, outlet)) return null;
    const retry = (): void => {
      this.#throttle = undefined;
      this.#tryAgain();
    };
    return <FailureView outlet={outlet} error={error} retry={retry} />;
  }

  get #outlet(): OutletSettings {
    return this.props.outlet ?? this.context;
  }

  #hasThrown(): boolean {
    return !!this.state.failure || !!this.#attempts.committed?.hasKeptOutput;
  }

  #isFrozen(): boolean {
    return !!this.#onHydrated || isSetAside(this.props, this.#outlet);
  }

  #isOutdated(): boolean {
    const outlet = this.#outlet;
    const hasToHideOrShow = this.#content.isHidden !== isKeptHidden(this.props, outlet);
    if (hasToHideOrShow && !this.state.failure) return true;
    return !this.#isFrozen() && this.#attempts.isOutdated(inputsOf(this.props, outlet));
  }

  #tryAgain(): void {
    this.#doubt = undefined;
    if (this.state.failure) {
      this.#attempts.renew();
      this.#setFailure(undefined);
    } else {
      this.forceUpdate();
    }
  }

  /** Waits out the doubt, a commit at a time. Then the error counts. */
  #weighError(): void {
    const outlet = this.#outlet;
    const { scope, name, isolate } = outlet;
    const { failure } = this.state;
    if (isSuperseded(this.props, outlet)) return;

    this.#doubt ??= new Doubt();
    if (this.#doubt.remains(this.#revisionAtRender, scope.store.revision)) {
      this.forceUpdate();
    } else if (!failure) {
      // If the callback throws again, it now reaches this boundary.
      this.#attempts.renew();
      this.forceUpdate();
    } else {
      const { error } = failure;
      this.#setFailure({ error, counts: true });
      this.#throttle ??= new ReportThrottle();
      const { id } = this.props.contribution.options;
      if (isolate && this.#throttle.allows(error)) report(scope, error, name, id);
    }
  }

  #setFailure(failure: Failure | undefined): void {
    this.setState({ failure }, () => this.#outlet.scope.store.tellObservers());
  }

  #endHydration(): void {
    this.#onHydrated = undefined;
    this.#outlet.instance.dehydrated.delete(this);
    this.refresh();
  }

  #watch(contribution: Contribution | undefined): void {
    if (this.#watched) unwatch(this.#watched, this);
    if (contribution) watch(contribution, this);
    this.#watched = contribution;
    this.#outlet.scope.store.tellObservers();
  }
}
