'use client';

import { useInsertionEffect, useMemo, useRef } from 'react';
import { looksAlike } from '../../comparers/looks-alike.js';
import type { SlotName } from '../../registry/define-slot.js';
import type { Listener } from '../../registry/listeners.js';
import { entriesOf } from '../../registry/snapshot.js';
import type { SlotEntry } from '../../registry/types.js';
import { useScope, type Scope } from '../provider/scope.js';
import { useStableValue } from '../values/use-stable-value.js';
import { useRounds } from './use-rounds.js';
import { readSnapshot, useSnapshot } from './use-snapshot.js';

/**
 * The slot's shown contributions, in order. It is the same array until they change, and a new
 * callback does not re-render the component.
 */
export function useSlotEntries<Meta = unknown>(
  slot: SlotName<unknown, Meta>,
): readonly SlotEntry<Meta>[] {
  const scope = useScope('useSlotEntries', slot);
  const [round, takeChange] = useRounds(scope.store);
  const shown = useRef<readonly SlotEntry[]>([]);
  // eslint-disable-next-line react-hooks/refs -- the listener reads it later
  const listener = useMemo(() => listen(scope, slot, shown, takeChange), [scope, slot, takeChange]);

  const snapshot = useSnapshot(scope, slot, listener);
  // Read anew only in a new round: a render for any other reason would take up a dropped echo.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const latest = useMemo(() => entriesOf(snapshot), [listener, round]);
  const entries = useStableValue(latest);
  useInsertionEffect(() => {
    shown.current = entries;
  }, [entries]);
  return entries as readonly SlotEntry<Meta>[];
}

function listen(
  scope: Scope,
  slot: string,
  shown: { current: readonly SlotEntry[] },
  takeChange: (isEcho: () => boolean) => void,
): Listener {
  const isEcho = (): boolean => looksAlike(shown.current, entriesOf(readSnapshot(scope, slot)));
  return { onChange: () => takeChange(isEcho) };
}
