'use client';

import type { ReactElement } from 'react';
import { useHost } from '../provider/use-host.js';
import type { SlotProps } from './slot-props.js';

/**
 * The outlet: shows a slot's contributions in order, and adds no DOM element.
 *
 * @example
 * <Slot name={Toolbar} props={{ doc }} fallback="No tools" />
 */
export function Slot<Props = object, Meta = unknown>(props: SlotProps<Props, Meta>): ReactElement {
  const { parts, scope } = useHost('Slot', props.name);
  return parts.useOutlet(scope, props);
}
