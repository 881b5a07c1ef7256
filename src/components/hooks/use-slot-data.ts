'use client';

import { useInsertionEffect, useState } from 'react';
import type { ConditionalOptions, SlotName } from '../../protocol/public-types.js';
import { useHost } from '../../react/provider/use-host.js';

/** A contribution's options, without the `meta` that `useSlotData` takes apart. */
export type SlotDataOptions<Props = Record<string, unknown>> = Omit<
  ConditionalOptions<Props>,
  'meta'
>;

type Handler = (...args: unknown[]) => unknown;

const renderNothing = (): null => null;

/** Contributes part of a slot's `meta`, and inherits the rest from what it replaces. */
export function useSlotData<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  meta: Partial<NoInfer<Meta>>,
  options: SlotDataOptions<NoInfer<Props>> & { inheritMeta: true },
): void;
/**
 * Contributes data, and no UI, while the component is mounted. Read it with `useSlotEntries`.
 *
 * @param slot The slot to contribute to.
 * @param meta The data, which you can write inline. A top-level function named like `onRun` keeps
 * one identity, and calls the latest one. Other functions, such as components, stay as they are.
 * @param options Where the entry goes.
 * @example
 * useSlotData(Commands, { title: 'Save', onRun: () => save(draft) });
 */
export function useSlotData<Props = Record<string, unknown>, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  meta: NoInfer<Meta>,
  options?: SlotDataOptions<NoInfer<Props>>,
): void;
export function useSlotData(slot: string, meta: unknown, options?: SlotDataOptions<never>): void {
  const { parts, scope } = useHost('useSlotData', slot);
  parts.useContribution(
    scope,
    slot,
    renderNothing,
    { ...options, meta: useStableHandlers(meta) },
    'useSlot',
  );
}

function useStableHandlers(meta: unknown): unknown {
  const [handlers] = useState(() => new Map<string, { stable: Handler; latest: Handler }>());
  const given = Object.entries((meta ?? {}) as Record<string, Handler>).filter(
    ([name, value]) => /^on[A-Z]/.test(name) && typeof value === 'function',
  );
  useInsertionEffect(() => {
    for (const [name, handler] of given) handlers.get(name)!.latest = handler;
  });
  if (given.length === 0) return meta;

  const result: Record<string, unknown> = { ...(meta as object) };
  for (const [name, latest] of given) {
    const stable: Handler = (...args) => handlers.get(name)!.latest(...args);
    if (!handlers.has(name)) handlers.set(name, { stable, latest });
    result[name] = handlers.get(name)!.stable;
  }
  return result;
}
