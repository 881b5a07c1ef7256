'use client';

import type { IdGroup } from '../../../protocol/store.js';
import { useCommitEffect } from '../../../react/lifecycle/use-commit-effect.js';
import type { Plan, View } from '../../../react/seam.js';
import { winnerOf } from '../../../store/id-group.js';
import { startFirstCall } from './first-call.js';

declare module '../../../react/seam.js' {
  interface View {
    isHtml?: boolean;
  }
  interface OutletInstance {
    /** Whether it shows its contributions in an earlier order, until they have hydrated. */
    owesAReorder?: boolean;
  }
}

/** Whether the view's content is still the server's HTML, which any update would discard. */
export function isHtml(view: View): boolean {
  view.isHtml ??= !!view.contribution.isInHtml && !view.contribution.hasFailedOnServer;
  if (view.isHtml && view.hasFailed) {
    view.isHtml = false;
    // Later, because this may be a render.
    void Promise.resolve().then(() => endHydration(view));
  }
  return view.isHtml;
}

/** Tells the view once the Suspense boundary around this has hydrated. */
export function HydrationSignal({ view }: { view: View }): null {
  view.contribution.onRendered?.();
  useCommitEffect(() => endHydration(view), [view]);
  return null;
}

function endHydration(view: View): void {
  const { outlet } = view.settings;
  view.isHtml = false;
  startFirstCall(view);
  if (!view.hasFailed) view.refresh();
  if (outlet.owesAReorder) outlet.rerender();
}

/** React 18.3 to 19.3 do not move a boundary that is still HTML, and never make up for that. */
export function keepOrderWhileHtml(plan: Plan, last: Plan): void {
  const { outlet } = plan.settings;
  outlet.owesAReorder = false;
  const hasHtml = (): boolean =>
    [...outlet.followers].some((each) => (each as Partial<View>).isHtml);
  if (!hasHtml()) return;

  const places = new Map(last.groups.map((group, index) => [winnerOf(group).key, index]));
  const placeOf = (group: IdGroup): number | undefined => places.get(winnerOf(group).key);
  const staying = plan.groups.filter((group) => placeOf(group) !== undefined);
  const inOldOrder = [...staying].sort((a, b) => placeOf(a)! - placeOf(b)!);
  outlet.owesAReorder = inOldOrder.some((group, index) => group !== staying[index]);
  if (!outlet.owesAReorder) return;
  // The last HTML may go in this very commit, and then never hydrates.
  plan.effects.push(() => {
    if (!hasHtml()) outlet.rerender();
  });
  let next = 0;
  plan.groups = plan.groups.map((group) =>
    placeOf(group) === undefined ? group : inOldOrder[next++]!,
  );
}
