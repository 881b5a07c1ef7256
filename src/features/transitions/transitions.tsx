'use client';

import { useDeferredValue, type ReactNode } from 'react';
import { Suspend } from '../../react/lifecycle/suspend.js';
import type { Feature, Plan, View } from '../../react/seam.js';
import {
  createEntries,
  hasLatestCallbacks,
  watchCallbacks,
  type DeferredEntries,
} from './deferred-entries.js';

declare module '../../react/seam.js' {
  interface OutletSettings {
    /** The entries to show, which follow the latest ones in a transition. */
    deferredEntries?: DeferredEntries;
  }
  interface Plan {
    latestEntries?: DeferredEntries;
  }
}

/** `transition`: the outlet takes its contributors' changes as a transition. */
export const transitions: Feature = (next) => ({
  usePlan(plan, last) {
    next.usePlan(plan, last);
    const latest = plan.outletProps.transition ? latestEntriesOf(plan, last) : undefined;
    const deferred = useDeferredValue(latest);
    if (!latest) return;

    const shown = entriesToShow(plan, last, latest, deferred);
    plan.latestEntries = latest;
    plan.groups = shown.groups;
    plan.settings.deferredEntries = shown;
    plan.effects.push(() => {
      shown.isReplacing = false;
      return watchCallbacks(latest, plan.settings.outlet.rerender);
    });
  },

  instructView(view) {
    const instructions = next.instructView(view);
    const render = deferredEntriesOf(view)?.callbacks.get(view.contribution);
    return render ? { render, ...instructions } : instructions;
  },

  renderContent(view, content) {
    const entries = deferredEntriesOf(view);
    if (!entries || content.isHidden) return next.renderContent(view, content);
    const fallback = <FallbackOnceCommitted entries={entries} fallback={content.fallback} />;
    return next.renderContent(view, { ...content, fallback });
  },
});

/** The last plan's while nothing has changed, because each new value starts a transition. */
function latestEntriesOf(plan: Plan, last: Plan | undefined): DeferredEntries {
  const earlier = last?.latestEntries;
  if (earlier?.groups === plan.groups && hasLatestCallbacks(earlier)) return earlier;
  return createEntries(plan, last?.settings.deferredEntries);
}

function entriesToShow(
  plan: Plan,
  last: Plan | undefined,
  latest: DeferredEntries,
  deferred: DeferredEntries | undefined,
): DeferredEntries {
  // Another slot's content would not fit the new props, and a hidden outlet has none to keep.
  if (deferred?.slot !== latest.slot || plan.isOutletHidden) return latest;
  // Having skipped ahead like that, the outlet must not go back.
  const onScreen = last?.settings.deferredEntries;
  return onScreen && onScreen.version > deferred.version ? onScreen : deferred;
}

/** A portal's content takes part in its contributor's transitions instead. */
function deferredEntriesOf({ settings, isInPortal }: View): DeferredEntries | undefined {
  return isInPortal ? undefined : settings.deferredEntries;
}

/** A new boundary shows its fallback even in a transition, unless the fallback suspends too. */
function FallbackOnceCommitted(props: {
  entries: DeferredEntries;
  fallback: ReactNode;
}): ReactNode {
  return props.entries.isReplacing ? <Suspend /> : props.fallback;
}
