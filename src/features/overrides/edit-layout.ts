import type { SlotOverride } from '../../protocol/public-types.js';
import type { Scope } from '../../react/scope.js';
import { isThenable } from '../../shared/value-kinds.js';
import { slotError, wrongType } from '../../store/check-contribution.js';
import { adjustmentOf } from './apply-overrides.js';
import { arrange, arrangementOf, type Arrangement } from './arrangement.js';
import { LayoutChanges } from './layout-changes.js';
import { readOverrides } from './read-overrides.js';

/** What `layout.edit` gives its callback. Each call sees the result of those before it. */
export interface LayoutDraft {
  /** Puts the entry at this index of the entries. An index past either end means that end. */
  readonly move: (id: unknown, index: number) => void;
  /** Hides or shows the entry, and moves nothing. */
  readonly setHidden: (id: unknown, hidden: boolean) => void;
  /** Drops this slot's overrides, which returns it to `defaultOverrides`. */
  readonly reset: () => void;
}

/**
 * Writing takes a pass over the slot. A short edit gives the very rows that its steps would, one at a
 * time. The rest of a long one, such as "Hide all", is written together.
 */
const STEPS_WRITTEN_APART = 8;

/**
 * The provider's next overrides. It starts from the latest ones, so that a handler from an earlier
 * render loses no edit.
 */
export function editLayout(
  scope: Scope,
  slot: string,
  edit: (draft: LayoutDraft) => void,
): SlotOverride[] {
  if (typeof edit !== 'function')
    throw slotError(slot, wrongType('edit', edit, 'a function of the draft'));
  const { parts, store, overrides } = scope;
  const ofSlot = (all: readonly SlotOverride[]): SlotOverride[] =>
    all.filter((row) => row.slot === slot);
  const defaults = ofSlot(overrides!.defaults ?? []);
  let rows = overrides!.rows;
  let changes: LayoutChanges | undefined;
  let steps = 0;
  let isOpen = true;

  function currentArrangement(): Arrangement {
    const stored = store.snapshotOf(slot);
    if (rows === overrides!.rows)
      return arrangementOf(parts.resolve(scope, slot, stored), store.comparer);
    const adjust = adjustmentOf(
      store,
      slot,
      stored,
      readOverrides(defaults, ofSlot(rows)).get(slot) ?? [],
    );
    return arrange({ ...stored, adjust }, store.comparer);
  }

  function openChanges(): LayoutChanges {
    if (!isOpen) refuseLateEdit();
    if (changes && ++steps < STEPS_WRITTEN_APART) {
      rows = changes.toRows();
      changes = undefined;
    }
    return (changes ??= new LayoutChanges(slot, rows, defaults, currentArrangement()));
  }

  function reset(): void {
    if (!isOpen) refuseLateEdit();
    rows = rows.filter((row) => row.slot !== slot);
    changes = undefined;
  }

  function refuseLateEdit(): never {
    throw slotError(
      slot,
      'a draft lasts only until the callback of `edit` returns. Await before you call `edit`.',
    );
  }

  try {
    const result: unknown = edit({
      move: (id, index) => openChanges().move(id, index),
      setHidden: (id, hidden) => openChanges().setHidden(id, hidden),
      reset,
    });
    if (!isThenable(result)) return [...(changes?.toRows() ?? rows)];
    // The mistake is reported here, and not again when the callback goes on.
    result.then(undefined, () => {});
    return refuseLateEdit();
  } finally {
    isOpen = false;
  }
}
