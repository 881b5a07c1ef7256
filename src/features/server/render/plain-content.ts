'use client';

import { Fragment, isValidElement, type ReactNode } from 'react';
import { ContributionBoundary } from '../../../react/errors/contribution-boundary.js';
import type { OutletProps } from '../../../react/seam.js';

// A stream is not safe with a fallback in which something is still loading. Before 19.3, React breaks
// the stream as it replaces that. On 19.2 and 19.3, a response that is then aborted never ends. Any
// component may hold a Suspense boundary, so a stream's fallback gets none.

/** Whether the node is only text, DOM elements and views, whose content is checked in turn. */
function isPlain(node: ReactNode): boolean {
  if (typeof node !== 'object' || node === null) return true;
  if (Array.isArray(node)) return node.every(isPlain);
  if (!isValidElement<{ children?: ReactNode }>(node)) return false;
  const { type, props } = node;
  if (type === ContributionBoundary) return true;
  return (typeof type === 'string' || type === Fragment) && isPlain(props.children);
}

/** What `render` returns, if that is plain. What it throws, it throws again in the outlet itself. */
export function ifPlain(render: () => ReactNode, otherwise: ReactNode = null): ReactNode {
  try {
    const node = render();
    return isPlain(node) ? node : otherwise;
  } catch {
    return otherwise;
  }
}

export function withPlainProps(props: OutletProps): OutletProps {
  const { fallback, loadingFallback, children } = props;
  return {
    ...props,
    fallback: ifPlain(() => fallback),
    loadingFallback: ifPlain(() => loadingFallback),
    children: children && ((entries) => ifPlain(() => children(entries))),
  };
}
