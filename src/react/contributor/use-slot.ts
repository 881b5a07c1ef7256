'use client';

import type {
  ConditionalOptions,
  InheritingOptions,
  RenderCallback,
  SlotName,
} from '../../protocol/public-types.js';
import type { Options, Render } from '../../protocol/store.js';
import { useHost } from '../provider/use-host.js';

/** Contributes while the component is mounted. With `inheritMeta`, it may give part of the `meta`. */
export function useSlot<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  render: RenderCallback<Props> | null,
  options?:
    | ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>
    | InheritingOptions<NoInfer<Props>, NoInfer<Meta>>,
): void;
/**
 * Contributes to a slot while the component is mounted. Write the callback and options inline:
 * outlets always show the latest, and keep its state.
 *
 * @param slot The slot to contribute to.
 * @param render Gets the outlet's props. It is not a component, so it cannot call hooks. With
 * `null`, nothing shows for the contribution's `id`.
 * @param options Where the contribution goes, and what it tells the outlet.
 * @example
 * useSlot(Toolbar, ({ doc }) => <SaveButton doc={doc} />, { order: 10 });
 */
export function useSlot<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  render: RenderCallback<Props> | null,
  options?: ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>,
): void;
export function useSlot(slot: string, render: Render, options?: Options): void {
  const { parts, scope } = useHost('useSlot', slot);
  parts.useContribution(scope, slot, render, options, 'useSlot');
}
