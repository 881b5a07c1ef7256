'use client';

import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import type { View } from '../../react/seam.js';

declare module '../../react/seam.js' {
  interface View {
    isHtml?: boolean;
  }
}

/** Whether the view's content is still the server's HTML, which any update would discard. */
export function isHtml(view: View): boolean {
  view.isHtml ??= !!view.contribution.isInHtml;
  if (view.hasFailed) view.isHtml = false;
  return view.isHtml;
}

/** Tells the view once the Suspense boundary around this has hydrated. */
export function HydrationSignal({ view }: { view: View }): null {
  useCommitEffect(() => endHydration(view), [view]);
  return null;
}

function endHydration(view: View): void {
  view.isHtml = false;
  view.refresh();
}
