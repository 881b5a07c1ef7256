'use client';

import type { ReactElement } from 'react';
import { useScope } from './contexts.js';
import { Outlet } from './outlet.js';
import { StreamedOutlet } from './streamed-outlet.js';
import type { SlotProps } from './types.js';

/**
 * The outlet: shows a slot's contributions in order, and adds no DOM element.
 *
 * @example
 * <Slot name={Toolbar} props={{ doc }} fallback="No tools" />
 */
export function Slot<Props = object, Meta = unknown>(props: SlotProps<Props, Meta>): ReactElement {
  const Kind = useScope('Slot', props.name).streams ? StreamedOutlet : Outlet;
  return <Kind {...(props as SlotProps)} />;
}
