'use client';

import { isValidElement, type ReactNode } from 'react';

/** Whether React keeps the state of all the elements in `before`, when it renders `after`. */
export function keepsState(before: ReactNode, after: ReactNode): boolean {
  if (Array.isArray(before)) {
    return Array.isArray(after) && before.every((child, index) => keepsState(child, after[index]));
  }
  if (!isValidElement<{ children?: ReactNode }>(before)) return true;
  return (
    isValidElement<{ children?: ReactNode }>(after) &&
    before.type === after.type &&
    before.key === after.key &&
    keepsState(before.props.children, after.props.children)
  );
}
