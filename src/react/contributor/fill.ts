'use client';

import type { ReactElement, ReactNode } from 'react';
import type { ConditionalOptions, RenderCallback, SlotName } from '../../protocol/public-types.js';
import { useHost } from '../provider/use-host.js';

/** Props of `Fill`. */
export interface FillProps<
  Props = Record<string, unknown>,
  Meta = unknown,
> extends ConditionalOptions<NoInfer<Props>, NoInfer<Meta>> {
  /** The slot to contribute to. */
  slot: SlotName<Props, Meta>;
  /** A node or a render callback. With no child, or an empty one, nothing shows for its `id`. */
  children?: ReactNode | RenderCallback<Props>;
}

/** The props with `inheritMeta`, which may give only some of the slot's `meta`. */
export type Inheriting<AllProps, Meta> = Omit<AllProps, 'meta'> & {
  inheritMeta: true;
  meta?: Partial<NoInfer<Meta>> | undefined;
};

// The first overload takes either shape, so that a wrapper typed `typeof Fill` can pass its props on.
// The last is the plain one, which `ComponentProps` reads.
/** A `Fill` that, with `inheritMeta`, may give only some of the slot's `meta`. */
export function Fill<Props = Record<string, unknown>, Meta = unknown>(
  props: FillProps<Props, Meta> | Inheriting<FillProps<Props, Meta>, Meta>,
): ReactElement | null;
/**
 * `useSlot` as a component. Its content sees the outlet's context.
 *
 * @example
 * <Fill slot={Toolbar} order={10}><SaveButton /></Fill>
 */
export function Fill<Props = Record<string, unknown>, Meta = unknown>(
  props: FillProps<Props, Meta>,
): ReactElement | null;
export function Fill<Props, Meta>(
  props: FillProps<Props, Meta | Partial<Meta>>,
): ReactElement | null {
  const { slot, children } = props;
  const { parts, scope } = useHost('Fill', slot);
  return parts.useContribution(scope, slot, children, props, 'Fill').element ?? null;
}
