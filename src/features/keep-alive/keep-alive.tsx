'use client';

import { Activity, use } from '../../react/lifecycle/react-versions.js';
import { NEVER } from '../../react/lifecycle/suspend.js';
import type { Feature } from '../../react/seam.js';
import { isContributorHidden } from '../../store/contribution.js';
import { winnerOf } from '../../store/id-group.js';

declare module '../../react/seam.js' {
  interface OutletSettings {
    keepAlive?: boolean;
  }
  interface View {
    /** Decided once, because adding or removing an Activity would remount the content. */
    hidesByActivity?: boolean;
    isKeptHidden?: boolean;
  }
}

/** `keepAlive`: content stays mounted, and hidden, while its contributor is hidden. */
export const keepAlive: Feature = (next) => ({
  select(plan, last) {
    next.select(plan, last);
    if (!plan.outletProps.keepAlive) return;
    plan.keepsHiddenContent = true;
    plan.settings.keepAlive = true;
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    const { groups, layOut, settings } = plan;
    if (!settings.keepAlive || groups.length === 0) return;
    const areHidden = groups.map((group) => isContributorHidden(winnerOf(group)));
    if (!areHidden.includes(false)) plan.showsFallbackToo = true;
    if (!layOut) return;
    plan.layOut = (entries) =>
      layOut(
        entries.map((entry, index) => (areHidden[index] ? { ...entry, hidden: true } : entry)),
      );
  },

  instructView(view) {
    const instructions = next.instructView(view);
    // A portal's content is hidden along with its contributor already.
    const isKept = view.settings.keepAlive && !view.isInPortal;
    if (!isKept || !isContributorHidden(view.contribution)) return instructions;
    if (view.settings.holdsContent && !view.isKeptHidden) return instructions;
    return { render: null, isPaused: true, isHidden: true };
  },

  renderContent(view, content) {
    const { settings, isInPortal } = view;
    if (settings.keepAlive) view.isKeptHidden = content.isHidden;
    view.hidesByActivity ??= !!settings.keepAlive && !isInPortal && settings.scope.supportsActivity;
    if (Activity && view.hidesByActivity) {
      const mode = content.isHidden ? 'hidden' : 'visible';
      return <Activity mode={mode}>{next.renderContent(view, content)}</Activity>;
    }
    // Suspense hides content and keeps its state too, for as long as a sibling suspends.
    if (!content.isHidden) {
      const needsBoundary = !!settings.keepAlive;
      return next.renderContent(view, needsBoundary ? { ...content, needsBoundary } : content);
    }
    return next.renderContent(view, {
      ...content,
      sibling: <StayHidden />,
      fallback: null,
    });
  },
});

function StayHidden(): never {
  // React 19 retries a thrown thenable here without end, but not one that is given to `use`.
  use?.(NEVER);
  throw NEVER;
}
