'use client';

import { Fragment, isValidElement, type ReactNode } from 'react';
import type { Render } from '../../registry/contribution.js';

/** What a contributor gives: a render callback, or the node that one would return. */
export type Content = Render | ReactNode;

function rendersNothing(content: Content): boolean {
  if (Array.isArray(content)) return content.every(rendersNothing);
  if (isValidElement<{ children?: ReactNode }>(content)) {
    return content.type === Fragment && rendersNothing(content.props.children);
  }
  return content == null || content === '' || typeof content === 'boolean';
}

export function toRender(content: Content): Render {
  if (typeof content === 'function') return content;
  return rendersNothing(content) ? null : () => content;
}
