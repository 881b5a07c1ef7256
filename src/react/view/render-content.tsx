'use client';

import { Suspense, type ReactElement } from 'react';
import type { View, ViewContent } from '../seam.js';

/**
 * Each contribution has its own Suspense boundary. Content that suspended up to a boundary around
 * its contributor would hide that contributor, and so remove itself and come back without end.
 */
export function renderContent(_view: View, { call, sibling, fallback }: ViewContent): ReactElement {
  // A lone child spares React a list, and keeps its state when it becomes the first of two.
  if (!sibling) return <Suspense fallback={fallback}>{call}</Suspense>;
  return (
    <Suspense fallback={fallback}>
      {call}
      {sibling}
    </Suspense>
  );
}
