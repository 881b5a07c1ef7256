'use client';

import { useInsertionEffect, useMemo, useRef } from 'react';
import { looksAlike } from '../../comparers/looks-alike.js';
import type { SlotName } from '../../registry/define-slot.js';
import type { Host } from '../../registry/protocol.js';
import type { SlotEntry } from '../../registry/types.js';
import { useHost } from '../provider/use-host.js';
import { useStableValue } from '../values/use-stable-value.js';
import { useUpdatePass, type StartPass } from './use-update-pass.js';

/**
 * The slot's shown contributions, in order. It is the same array until they change, and a new
 * callback does not re-render the component.
 *
 * @param slot The slot to read.
 * @returns Each entry as `{ key, id, order, meta, plugin? }`. It ignores `when`.
 */
export function useSlotEntries<Meta = unknown>(
  slot: SlotName<unknown, Meta>,
): readonly SlotEntry<Meta>[] {
  return useEntriesOfHost(useHost('useSlotEntries', slot), slot) as readonly SlotEntry<Meta>[];
}

/** The entries as this host resolves them. */
export function useEntriesOfHost(host: Host, slot: string): readonly SlotEntry[] {
  const { parts, scope } = host;
  const [pass, startPass] = useUpdatePass(parts.storeOf(scope));
  const committed = useRef<readonly SlotEntry[]>([]);
  const listener = useMemo(
    // eslint-disable-next-line react-hooks/refs -- the listener reads it later
    () => createListener(host, slot, committed, startPass),
    [host, slot, startPass],
  );

  const latest = parts.useEntries(scope, slot, listener);
  // Taken only in a new pass. A render for another reason would pick up a change that was dropped.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const entriesOfPass = useMemo(() => latest, [listener, pass]);
  const entries = useStableValue(entriesOfPass);
  useInsertionEffect(() => {
    committed.current = entries;
  }, [entries]);
  return entries;
}

function createListener(
  { parts, scope }: Host,
  slot: string,
  committed: { current: readonly SlotEntry[] },
  startPass: StartPass,
): { onChange: () => void } {
  const isSelfTriggered = (): boolean =>
    looksAlike(committed.current, parts.readEntries(scope, slot));
  return { onChange: () => startPass(isSelfTriggered) };
}
