'use client';

import type { SlotName } from '../registry/define-slot.js';
import { entriesOf } from '../registry/entries-of.js';
import type { SlotEntry } from '../registry/types.js';
import { useScope } from './contexts.js';
import { skipEcho, useEchoGuard } from './echo-guard.js';
import { useSnapshot } from './use-snapshot.js';
import { useStableValue } from './use-stable-value.js';

/**
 * The slot's shown contributions, in order. It is the same array until they change, and a new
 * callback does not re-render the component.
 */
export function useSlotEntries<Meta = unknown>(
  slot: SlotName<unknown, Meta>,
): readonly SlotEntry<Meta>[] {
  const snapshot = useSnapshot(useScope('useSlotEntries', slot), slot, undefined, skipEcho);
  useEchoGuard();
  return useStableValue(entriesOf(snapshot)) as readonly SlotEntry<Meta>[];
}
