'use client';

import { Fragment } from 'react';
import type { Feature } from '../../../react/seam.js';
import { keepFirstCall } from './first-call.js';
import { HydrationSignal, isHtml, keepOrderWhileHtml } from './html-content.js';

/** Keeps the server's HTML until what is in it has hydrated, or has turned out not to be coming. */
export const hydration: Feature = (next) => ({
  discardPlugin({ serverRecord, plugin }) {
    const discarded = serverRecord?.discardedPlugins;
    if (!discarded || discarded.value.includes(plugin!)) return;
    discarded.set([...discarded.value, plugin!]);
  },

  select(plan, last) {
    const late = plan.isServerPass ? undefined : plan.outletProps.late;
    late?.addTo(plan);
    next.select(plan, last);
    if (last) late?.leaveOutUnseen(plan, last);
  },

  usePlan(plan, last) {
    next.usePlan(plan, last);
    if (last && plan.settings.outlet.nesting.html) keepOrderWhileHtml(plan, last);
  },

  instructView(view) {
    const instructions = next.instructView(view);
    if (isHtml(view)) return { ...instructions, isPaused: true };
    const kept = view.settings.scope.serverRecord && !instructions.isPaused && keepFirstCall(view);
    return kept ? { ...instructions, ...kept } : instructions;
  },

  renderContent(view, content) {
    if (!view.settings.scope.serverRecord) return next.renderContent(view, content);
    const sibling = isHtml(view) ? <HydrationSignal view={view} /> : content.sibling;
    const element = next.renderContent(view, { ...content, sibling });
    // The live content then takes the boundary's place, before React reports the error again.
    return view.contribution.hasFailedOnServer ? (
      <Fragment key="failed">{element}</Fragment>
    ) : (
      element
    );
  },
});
