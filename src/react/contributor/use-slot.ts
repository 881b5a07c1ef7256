'use client';

import { checkRender } from '../../registry/check-contribution.js';
import { NO_OPTIONS } from '../../registry/contribution.js';
import type { SlotName } from '../../registry/define-slot.js';
import type { ConditionalOptions, RenderCallback } from '../../registry/types.js';
import { useContribution } from './use-contribution.js';

/**
 * Contributes to a slot while the component is mounted. Write the callback and options inline:
 * outlets always show the latest, and keep its state.
 *
 * @param render Gets the outlet's props. It is not a component, so it cannot call hooks. `null`
 * hides the contribution's `id`.
 * @example
 * useSlot(Toolbar, ({ doc }) => <SaveButton doc={doc} />, { order: 10 });
 */
export function useSlot<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  render: RenderCallback<Props> | null,
  options?: ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>,
): void {
  checkRender(slot, render);
  useContribution('useSlot', slot, render, options ?? NO_OPTIONS);
}
