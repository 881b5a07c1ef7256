'use client';

import type { SlotName } from '../../registry/define-slot.js';
import type { ConditionalOptions, RenderCallback } from '../../registry/types.js';
import { useHost } from '../provider/use-host.js';

/**
 * Contributes to a slot while the component is mounted. Write the callback and options inline:
 * outlets always show the latest, and keep its state.
 *
 * @param render Gets the outlet's props. It is not a component, so it cannot call hooks. With
 * `null`, nothing shows for the contribution's `id`.
 * @example
 * useSlot(Toolbar, ({ doc }) => <SaveButton doc={doc} />, { order: 10 });
 */
export function useSlot<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  render: RenderCallback<Props> | null,
  options?: ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>,
): void {
  const { parts, scope } = useHost('useSlot', slot);
  parts.useContribution(scope, slot, render, options, 'useSlot');
}
