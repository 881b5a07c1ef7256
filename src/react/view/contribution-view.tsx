'use client';

import { PureComponent, type ReactElement, type ReactNode } from 'react';
import type { Contribution, Render, Watcher } from '../../protocol/store.js';
import { isContributorHidden, isEnabled } from '../../store/contribution.js';
import type { OutletInstance, OutletSettings, PlacedBy, View, ViewInstructions } from '../seam.js';
import { Attempts } from './attempts.js';
import type { CallInputs, Replaced } from './call.js';
import { ContentCache } from './content-cache.js';
import { warnOfAddedProps, warnOfWrongCallback } from './warn-of-callback-mistakes.js';

interface ViewProps {
  contribution: Contribution;
  settings: OutletSettings;
  replaced: Replaced;
  placedBy: PlacedBy;
  /** In place of the outlet's: what a wrapper passed to `renderReplaced`. */
  props?: object | undefined;
  /** In place of the contribution's: a `PortalFill`'s own callback. */
  portalRender?: Render;
  /** Whether to keep the last output, whatever changes. */
  isPaused?: (() => boolean) | undefined;
  /** In place of the outlet's: the one inside the portal. */
  cleanUpBoundary?: OutletInstance['cleanUpBoundary'];
}

export type ViewElement = ReactElement<ViewProps>;

/**
 * Shows one contribution in one outlet. It watches the contribution itself, so that a new callback
 * re-renders this and nothing else.
 */
export class ContributionView<State = object>
  extends PureComponent<ViewProps, State>
  implements View, Watcher
{
  readonly attempts = new Attempts();
  readonly #content = new ContentCache();
  #watched: Contribution | undefined;
  #render: (() => void) | undefined;
  /** Whether the contribution may have changed between the last render and its commit. */
  #mayBeOutdated = false;
  #settingsAtRender: OutletSettings | undefined;
  /** The `settings` prop, if a layout has held on to this element while the outlet moved on. */
  #outdatedSettings: OutletSettings | undefined;

  get contribution(): Contribution {
    return this.props.contribution;
  }

  get settings(): OutletSettings {
    const { settings } = this.props;
    return settings === this.#outdatedSettings ? settings.outlet.settings : settings;
  }

  get placedBy(): PlacedBy {
    return this.props.placedBy;
  }

  get isInPortal(): boolean {
    return !!this.props.portalRender;
  }

  instructions(): ViewInstructions {
    const instructions = this.settings.scope.parts.instructView(this);
    return this.props.isPaused?.() ? { ...instructions, isPaused: true } : instructions;
  }

  /** What the callback would be called with now. */
  inputs(instructions: ViewInstructions = this.instructions()): CallInputs {
    const { props, portalRender } = this.props;
    const { render = portalRender ?? this.#latestRender(), replaced = this.props.replaced } =
      instructions;
    const { outlet, props: outletProps, keepContexts } = this.settings;
    return {
      render,
      props: props ?? outletProps,
      replaced,
      hasOwnProps: !!props,
      outlet,
      keepContexts,
    };
  }

  /** Whether the callback has other inputs than those that it was last called with. */
  hasNewInputs(instructions: ViewInstructions = this.instructions()): boolean {
    return !instructions.isPaused && this.attempts.isOutdated(this.inputs(instructions));
  }

  refresh(): void {
    this.#mayBeOutdated = true;
    const instructions = this.instructions();
    const isHidden = !!instructions.isHidden;
    // It is about to be removed, or hidden along with its contributor.
    if (isContributorHidden(this.contribution) && !isHidden) return;
    if (isHidden !== this.#content.isHidden || this.hasNewInputs(instructions))
      this.requestRender();
  }

  requestRender(): void {
    const { scope, slot } = this.settings;
    scope.parts.requestRender(
      scope,
      slot,
      (this.#render ??= () => this.forceUpdate()),
      this.contribution,
    );
  }

  catchUpWithOutlet(): void {
    const { settings } = this.props;
    if (this.#settingsAtRender === settings.outlet.settings) return;
    this.#outdatedSettings = settings;
    this.requestRender();
  }

  // Also called when the view is shown again, as `componentWillUnmount` is when it is hidden.
  override componentDidMount(): void {
    this.#cleanUpBoundary.current?.noteMount(this);
    this.componentDidUpdate();
  }

  override componentDidUpdate(): void {
    if (this.#watched !== this.contribution) this.#watch(this.contribution);
    this.attempts.commit();
    if (!this.isInPortal) this.catchUpWithOutlet();
    this.afterCommit();
  }

  /** Catches up with what changed since the render. */
  afterCommit(): void {
    if (this.#mayBeOutdated) this.refresh();
  }

  override componentWillUnmount(): void {
    this.#cleanUpBoundary.current?.noteUnmount(this);
    this.#watch(undefined);
  }

  override render(): ReactNode {
    const { settings } = this;
    this.#settingsAtRender = settings;
    this.#mayBeOutdated = false;
    settings.outlet.nesting.check();
    return this.renderContent(this.instructions());
  }

  renderContent(instructions: ViewInstructions): ReactNode {
    const { attempts } = this;
    const attempt = attempts.next(this.inputs(instructions), !!instructions.isPaused);
    if (process.env.NODE_ENV !== 'production') {
      warnOfAddedProps(this.props);
      warnOfWrongCallback(this.contribution, attempts.committed?.render, attempt.render);
    }
    return this.#content.elementFor(this, attempt, instructions);
  }

  /** An entry that has left keeps its last content, for a layout that animates it out. */
  #latestRender(): Render {
    const { render, options } = this.contribution;
    return render && isEnabled(options) ? render : (this.attempts.committed?.render ?? render);
  }

  get #cleanUpBoundary(): OutletInstance['cleanUpBoundary'] {
    return this.props.cleanUpBoundary ?? this.settings.outlet.cleanUpBoundary;
  }

  #watch(contribution: Contribution | undefined): void {
    const { outlet, scope } = this.settings;
    this.#watched?.watchers.delete(this);
    this.#watched = contribution;
    this.#mayBeOutdated = true;
    contribution?.watchers.add(this);
    // A portal's view gets the outlet's latest settings from `PortalView`.
    if (contribution && !this.isInPortal) outlet.followers.add(this);
    else outlet.followers.delete(this);
    scope.store.notifyObservers();
  }
}
