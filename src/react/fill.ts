'use client';

import { useMemo, type ReactNode } from 'react';
import type { SlotName } from '../registry/define-slot.js';
import type { ContributionOptions, RenderCallback } from '../registry/types.js';
import { useContribution } from './use-slot.js';

/** Props of `Fill` and `PortalFill`. */
export interface FillProps<
  Props = Record<string, unknown>,
  Meta = unknown,
> extends ContributionOptions<NoInfer<Meta>> {
  /** The slot to contribute to. */
  slot: SlotName<Props, Meta>;
  /** A node or a render callback. With no child, or `null`, it hides its `id`. */
  children?: ReactNode | RenderCallback<Props>;
}

/**
 * `useSlot` as a component. Its content sees the outlet's context.
 *
 * @example
 * <Fill slot={Toolbar} order={10}><SaveButton /></Fill>
 */
export function Fill<Props = Record<string, unknown>, Meta = unknown>({
  slot,
  children,
  ...options
}: FillProps<Props, Meta>): null {
  const render = useMemo(() => toRender(children), [children]);
  useContribution('Fill', slot, render, options);
  return null;
}

export function toRender<Props>(
  children: FillProps<Props>['children'],
): RenderCallback<Props> | null {
  if (typeof children === 'function') return children;
  return children == null ? null : () => children;
}
