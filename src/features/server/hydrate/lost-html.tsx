'use client';

// React mounts a contributor anew, under another key, if its Suspense boundary cannot hydrate. No
// public API says that this has happened, but the boundary's HTML leaves the document.
import { useEffect, useState, type ReactNode } from 'react';
import { hasDocument } from '../../../shared/has-document.js';

/** Stands in a fill's own place until that has hydrated. If it goes before, the fill is not coming. */
export function Marker({ id }: { id: string }): ReactNode {
  const [hasHydrated, setHasHydrated] = useState(false);
  // Not in the commit: that would make the app's pending updates urgent, and those discard HTML that
  // is waiting. Nor in a transition, which holds up hydration while an async action is pending.
  // eslint-disable-next-line react-hooks/set-state-in-effect
  useEffect(() => setHasHydrated(true), []);
  return !hasHydrated && <template id={id} />;
}

/** React streams a part of a page in a hidden element, which stays if the request is then aborted. */
const STREAMED_SEGMENT = '[id*="S:"]';

/** `undefined` if the marker may still be on its way. */
export function hasMarkerGone(id: string): boolean | undefined {
  const marker = document.getElementById(id);
  if (marker) return marker.closest(STREAMED_SEGMENT) ? undefined : false;
  return document.readyState === 'loading' ? undefined : true;
}

/**
 * A hook has no place of its own to mark. For those, this returns a function that says whether any
 * Suspense boundary of the page may have lost its HTML since now.
 */
export function watchBoundaries(): () => boolean {
  if (!hasDocument() || document.readyState === 'loading') return () => true;
  const comments = document.createTreeWalker(document, window.NodeFilter.SHOW_COMMENT);
  const boundaries: WeakRef<Node>[] = [];
  while (comments.nextNode()) {
    const comment = comments.currentNode;
    if (comment.nodeValue!.startsWith('$')) boundaries.push(new WeakRef(comment));
  }
  return () => boundaries.some((boundary) => !boundary.deref()?.isConnected);
}
