import type { SlotOverride } from '../../protocol/public-types.js';
import type { Scope } from '../../react/scope.js';
import { isThenable } from '../../shared/value-kinds.js';
import { slotError, wrongType } from '../../store/check-contribution.js';
import { applyOverrides } from './apply-overrides.js';
import { arrange, arrangementOf } from './arrangement.js';
import { LayoutStep } from './layout-step.js';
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
  let isOpen = true;

  function startStep(): LayoutStep {
    const stored = store.snapshotOf(slot);
    if (rows === overrides!.rows) {
      return new LayoutStep(
        slot,
        rows,
        defaults,
        arrangementOf(parts.resolve(scope, slot, stored), store.comparer),
      );
    }
    const adjust = applyOverrides(readOverrides(defaults, ofSlot(rows)).get(slot) ?? []);
    return new LayoutStep(slot, rows, defaults, arrange({ ...stored, adjust }, store.comparer));
  }

  function refuseLateEdit(): never {
    throw slotError(
      slot,
      'a draft lasts only until the callback of `edit` returns. Await before you call `edit`.',
    );
  }

  function apply(next: () => SlotOverride[]): void {
    rows = isOpen ? next() : refuseLateEdit();
  }

  try {
    const result: unknown = edit({
      move: (id, index) => apply(() => startStep().move(id, index)),
      setHidden: (id, hidden) => apply(() => startStep().setHidden(id, hidden)),
      reset: () => apply(() => rows.filter((row) => row.slot !== slot)),
    });
    if (!isThenable(result)) return [...rows];
    // The mistake is reported here, and not again when the callback goes on.
    result.then(undefined, () => {});
    return refuseLateEdit();
  } finally {
    isOpen = false;
  }
}
