'use client';

import { Fragment, isValidElement, type ReactNode } from 'react';
import type { Content } from '../../protocol/host.js';
import type { Render } from '../../protocol/store.js';

function rendersNothing(content: Content): boolean {
  if (Array.isArray(content)) return content.every(rendersNothing);
  if (isValidElement<{ children?: ReactNode }>(content)) {
    return content.type === Fragment && rendersNothing(content.props.children);
  }
  return content == null || content === '' || typeof content === 'boolean';
}

/** A node becomes a callback that returns it, or `null` if React would render it as nothing. */
export function toRender(content: Content): Render {
  if (typeof content === 'function') return content;
  return rendersNothing(content) ? null : () => content;
}
