'use client';

import { useInsertionEffect, useMemo, useRef } from 'react';
import type { Host } from '../../protocol/host.js';
import type { SlotEntry, SlotName } from '../../protocol/public-types.js';
import type { Listener } from '../../protocol/store.js';
import { isObject } from '../../values/comparers/identity.js';
import { structural } from '../../values/comparers/structural.js';
import { equalLevel } from '../../values/comparers/structural/equal-level.js';
import { useStableValue } from '../lifecycle/use-stable-value.js';
import { useHost } from '../provider/use-host.js';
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
  const [pass, startPass] = useUpdatePass(scope.store);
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
): Listener {
  const isSelfTriggered = (): boolean =>
    looksAlike(committed.current, parts.readEntries(scope, slot));
  return { onChange: (changed) => startPass(changed?.key ?? slot, isSelfTriggered) };
}

const MAX_DEPTH = 32;

/**
 * Whether two values could be one inline literal evaluated twice: structurally equal, except that
 * two functions with one source match, as do two instances of a class that has no content to compare.
 */
function looksAlike(a: unknown, b: unknown, depth = 0): boolean {
  if (typeof a === 'function' && typeof b === 'function') return String(a) === String(b);
  if (structural.equals(a, b)) return true;
  if (!isObject(a) || !isObject(b) || depth > MAX_DEPTH) return false;
  // What is unequal even to itself, level by level, has identity and nothing else.
  if (equalLevel(a, a, () => true, depth) === false) return a.constructor === b.constructor;
  return (
    equalLevel(a, b, looksAlike, depth + 1) ??
    looksAlike([...(a as Set<unknown>)], [...(b as Set<unknown>)], depth + 1)
  );
}
