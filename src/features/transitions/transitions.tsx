'use client';

import { useDeferredValue, useState, type ReactNode } from 'react';
import type { Contribution } from '../../protocol/store.js';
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
  useProvider(scope, props) {
    const [laggingOutlets] = useState(() => new Set<(plugins: readonly string[]) => void>());
    return next.useProvider({ ...scope, laggingOutlets }, props);
  },

  showPlugins(scope, plugins) {
    for (const catchUp of scope.laggingOutlets!) catchUp(plugins);
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    const latest = plan.outletProps.transition ? latestEntriesOf(plan, last) : undefined;
    const deferred = useDeferredValue(latest);
    if (!latest) return;

    const { outlet } = plan.settings;
    const onScreen = last?.settings.deferredEntries;
    const makesWay = deferred === latest && isInTransitionOfTheApp(plan, last, latest);
    const shown = makesWay ? onScreen! : entriesToShow(plan, onScreen, latest, deferred);
    plan.latestEntries = latest;
    plan.groups = shown.groups;
    plan.settings.deferredEntries = shown;
    plan.effects.push(() => {
      shown.isReplacing = false;
      if (!makesWay) return watchCallbacks(latest, outlet.rerender);
      latest.hasMadeWay = true;
      return outlet.rerender();
    });
    if (shown !== latest) plan.effects.push(() => offerToCatchUp(plan, latest, shown));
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
  const isSame =
    earlier?.groups === plan.groups && !earlier.hasMadeWay && hasLatestCallbacks(earlier);
  if (isSame) return earlier;
  const entries = createEntries(plan, last?.settings.deferredEntries);
  // Under a `SlotScope` of 0.3.0 the props are new in every render, so it would make way for ever.
  if (earlier?.hasMadeWay) entries.canMakeWay = plan.outletProps === last!.outletProps;
  entries.isUrgent = earlier?.isUrgent && earlier !== last!.settings.deferredEntries;
  if (entries.isUrgent) entries.isReplacing = false;
  return entries;
}

/**
 * Asked where React offers the latest entries. It also does so in any transition that renders the
 * outlet's parent. Content that is loading would hold that up, though it may be what removes it.
 */
function isInTransitionOfTheApp(
  plan: Plan,
  last: Plan | undefined,
  latest: DeferredEntries,
): boolean {
  if (!last?.latestEntries || plan.isOutletHidden || latest.isUrgent) return false;
  const isPending = last.latestEntries !== last.settings.deferredEntries;
  return isPending && latest.canMakeWay && plan.outletProps !== last.outletProps;
}

function entriesToShow(
  plan: Plan,
  onScreen: DeferredEntries | undefined,
  latest: DeferredEntries,
  deferred: DeferredEntries | undefined,
): DeferredEntries {
  // Another slot's content would not fit the new props, and a hidden outlet has none to keep.
  if (deferred?.slot !== latest.slot || plan.isOutletHidden || latest.isUrgent) return latest;
  // With no old content to keep, the boundary around the outlet shows its fallback.
  if (plan.outletProps.suspend && !onScreen?.groups.length) return latest;
  // Having skipped ahead like that, the outlet must not go back.
  return onScreen && (onScreen.version > deferred.version || deferred.hasMadeWay)
    ? onScreen
    : deferred;
}

/** Until the transition has committed, `showPlugins` can cut it short. */
function offerToCatchUp(plan: Plan, latest: DeferredEntries, shown: DeferredEntries): () => void {
  const { scope, outlet } = plan.settings;
  function catchUp(plugins: readonly string[]): void {
    const isMissing = (each: Contribution): boolean =>
      plugins.includes(each.plugin!) && !shown.callbacks.has(each);
    if (![...latest.callbacks.keys()].some(isMissing)) return;
    latest.isUrgent = true;
    latest.isReplacing = false;
    outlet.rerender();
  }
  scope.laggingOutlets!.add(catchUp);
  return () => void scope.laggingOutlets!.delete(catchUp);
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
