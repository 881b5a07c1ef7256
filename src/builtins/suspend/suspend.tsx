'use client';

import { useRerender } from '../../react/lifecycle/use-rerender.js';
import { keepHiddenGroups } from '../../react/outlet/keep-hidden-groups.js';
import type { Feature } from '../../react/seam.js';
import { isContributorHidden } from '../../store/contribution.js';
import { continueReturning, startReturning, type Returning } from './returning.js';
import { Suspension, SuspensionTracker } from './suspension.js';

declare module '../../react/seam.js' {
  interface OutletInstance {
    suspension?: Suspension;
  }
  interface OutletSettings {
    /** Under `suspend`. Hidden contributors' latest content is left out while they `'catch up'`. */
    suspend?: 'load' | 'catch up';
    /** After that, the callbacks that views do not take yet. */
    heldCallbacks?: Returning['callbacks'];
  }
  interface Plan {
    returning?: Returning;
  }
  interface View {
    /** Decided once, because adding or removing a boundary would remount the content. */
    hasNoBoundary?: boolean;
  }
}

/** `suspend`: content that suspends reaches the Suspense boundary around the outlet. */
export const suspend: Feature = (next) => ({
  useProvider(scope, props) {
    const [, rerenderProvider] = useRerender();
    return next.useProvider({ ...scope, rerenderProvider }, props);
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    const { settings, isOutletHidden } = plan;
    const { outlet } = settings;
    if (!plan.outletProps.suspend) return;

    const suspension = (outlet.suspension ??= new Suspension(outlet));
    settings.suspend = isOutletHidden && suspension.mayCatchUp ? 'catch up' : 'load';
    if (!last && !plan.isServerPass) {
      // An outlet that suspended before it had mounted would never hear that the content has left.
      plan.groups = [];
      plan.effects.push(outlet.rerender);
    } else if (isOutletHidden && settings.suspend === 'load') {
      settings.holdsContent = true;
      plan.groups = keepHiddenGroups(suspension.renderedGroups, plan.groups);
    }
    if (settings.suspend === 'catch up') plan.returning = startReturning(plan);
    else if (last?.returning && !isOutletHidden) continueReturning(plan, last.returning);
    suspension.renderedGroups = plan.groups;
    const { supportsActivity } = settings.scope;
    plan.trailingNode = <SuspensionTracker {...{ suspension, supportsActivity }} />;
  },

  instructView(view) {
    const instructions = next.instructView(view);
    // Not counted in the outlet, which StrictMode renders twice for each try.
    if (view.settings.holdsContent) view.settings.outlet.suspension!.noteTry(view.settings);
    const { settings, contribution } = view;
    const isPaused =
      (settings.suspend === 'catch up' && isContributorHidden(contribution)) ||
      settings.heldCallbacks?.get(contribution) === contribution.render;
    return isPaused ? { ...instructions, isPaused } : instructions;
  },

  renderContent(view, content) {
    view.hasNoBoundary ??= !!view.settings.suspend && !view.isInPortal && !content.needsBoundary;
    if (!view.hasNoBoundary) return next.renderContent(view, content);
    return (
      <>
        {content.call}
        {content.sibling}
      </>
    );
  },
});
