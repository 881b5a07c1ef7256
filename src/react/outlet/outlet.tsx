'use client';

import { createRef, type ReactElement } from 'react';
import type { PortalContent } from '../../protocol/host.js';
import type { Contribution, IdGroup, Listener } from '../../protocol/store.js';
import { hasLeftItsSlot } from '../../store/contribution.js';
import { isCurrent, type SlotReading } from '../entries/slot-reading.js';
import type { CleanUpBoundary } from '../errors/clean-up-boundary.js';
import type { Scope } from '../scope.js';
import type { OutletInstance, OutletSettings, Plan } from '../seam.js';
import type { Nesting } from './nesting.js';
import { PortalView } from './portal-view.js';
import type { ElementCache } from './render-groups.js';

/** A plan, with what only the kernel reads. */
export interface OutletPlan extends Plan {
  /** Its groups as they were before `usePlan`. */
  selectedGroups: readonly IdGroup[];
  showsFallback: boolean;
}

let outletsMounted = 0;

/** Remembers what a `Slot` last committed, and renders it again when that is out of date. */
export class Outlet implements OutletInstance, Listener {
  readonly nesting: Nesting;
  readonly mountOrder = outletsMounted++;
  readonly cleanUpBoundary = createRef<CleanUpBoundary>();
  readonly followers: OutletInstance['followers'] = new Set();
  readonly elements: ElementCache = new WeakMap();
  readonly #render: () => void;
  #committedPlan: OutletPlan | undefined;
  /** The settings that the followers last heard of. */
  #announcedSettings: OutletSettings | undefined;
  #visibility: 'new' | 'shown' | 'hidden' = 'new';
  /** So that n changes in one commit ask for one render. */
  #isRenderScheduled = false;
  /** The slot whose contributors have had their turn since it became this outlet's. */
  #settledSlot: string | undefined;

  constructor(nesting: Nesting, render: () => void) {
    this.nesting = nesting;
    this.#render = render;
  }

  readonly rerender = (): void => void this.#requestRender();

  get settings(): OutletSettings {
    return this.#committedPlan!.settings;
  }

  get isShown(): boolean {
    return this.#visibility === 'shown';
  }

  /** Whether Suspense or Activity has hidden it, after it was shown. */
  get isHidden(): boolean {
    return this.#visibility === 'hidden';
  }

  onChange(changed?: Contribution): void {
    if (this.#isRenderScheduled) return;
    // A hidden outlet catches up when it is shown, unless it holds content that has to go before
    // then. Needless updates inside suspended trees can keep React 19 retrying them without pause.
    if (this.isHidden && !this.#holdsContentThatLeft(changed)) return;
    // A component's change is made in a commit, so React is sure to render the outlet right after.
    this.#isRenderScheduled = this.#requestRender() && !!changed && !changed.fromRegistry;
  }

  onMinorChange(changed: Contribution): void {
    const plan = this.#committedPlan;
    const isOutdated =
      changed.status === 'removed'
        ? this.#holdsContentThatLeft(changed)
        : plan?.settings.scope.parts.affectsPlan(plan, changed);
    if (isOutdated) this.rerender();
  }

  /** Returns the last committed plan, if that was for the same slot. */
  startRender(slot: string): OutletPlan | undefined {
    this.#isRenderScheduled = false;
    return this.#committedPlan?.settings.slot === slot ? this.#committedPlan : undefined;
  }

  /**
   * Contributors that mount with the outlet fill it one render later. A fallback that came before
   * them would run its effects, such as a redirect.
   */
  decideOnFallback(plan: OutletPlan): void {
    const { groups, selectedGroups, settings, isServerPass, outletProps } = plan;
    const { scope, slot } = settings;
    const isSettled = this.#settledSlot === slot;
    if (groups.length > 0) return;
    // A feature may be holding content back. The fallback then stays as it was.
    const isEmpty = selectedGroups.length === 0;
    plan.showsFallback =
      isServerPass || !!this.#committedPlan?.showsFallback || (isEmpty && isSettled);
    if (plan.showsFallback || isSettled || outletProps.fallback === undefined) return;
    plan.effects.push(() =>
      scope.parts.afterUpdates(scope, () => {
        this.#settledSlot = slot;
        this.rerender();
      }),
    );
  }

  commit(plan: OutletPlan): void {
    this.#committedPlan = plan;
    if (plan.groups.length > 0) this.#settledSlot = plan.settings.slot;
  }

  /** Returns what to call when the outlet is hidden or unmounts. */
  show({ store, supportsActivity }: Scope, slot: string): () => void {
    const setShown = (isShown: boolean): void => {
      this.#visibility = isShown ? 'shown' : 'hidden';
      for (const observer of store.observers) observer(slot);
    };
    // Before React 19.2, StrictMode shows it again before it subscribes again. Observers look for it.
    if (!supportsActivity) store.listeners.add(slot, this);
    this.#isRenderScheduled = false;
    setShown(true);
    return () => setShown(false);
  }

  /** Catches up with what changed since the render, and runs the plan's effects. */
  afterCommit(plan: OutletPlan, reading: SlotReading): (() => void) | undefined {
    const isOutdated = !isCurrent(plan.settings.scope, plan.settings.slot, reading);
    if (isOutdated || plan.isOutletHidden) this.onChange();
    if (plan.settings !== this.#announcedSettings) {
      this.#announcedSettings = plan.settings;
      for (const follower of this.followers) follower.catchUpWithOutlet();
    }

    if (plan.effects.length === 0) return undefined;
    const cleanUps = plan.effects.map((effect) => effect());
    return () => cleanUps.forEach((cleanUp) => cleanUp?.());
  }

  renderPortal(content: PortalContent): ReactElement {
    return <PortalView outlet={this} {...content} />;
  }

  #requestRender(): boolean {
    const { scope, slot } = this.settings;
    return scope.parts.requestRender(scope, slot, this.#render);
  }

  #holdsContentThatLeft(changed: Contribution | undefined): boolean {
    if (changed) return this.elements.has(changed) && hasLeftItsSlot(changed);
    return !!this.#committedPlan?.groups.some((group) => group.members.some(hasLeftItsSlot));
  }
}
