'use client';

import { useMemo } from 'react';
import type { Host } from '../../protocol/host.js';
import type { SlotEntry, SlotName, SlotOverride } from '../../protocol/public-types.js';
import type { Snapshot } from '../../protocol/store.js';
import { useEntriesOfHost } from '../../react/entries/use-slot-entries.js';
import { fullNameIn, useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import type { Parts } from '../../react/seam.js';
import { slotError } from '../../store/check-contribution.js';
import { entryOf } from '../../store/id-group.js';
import { arrangementOf, isInLayout } from './arrangement.js';
import { editLayout, type LayoutDraft } from './edit-layout.js';

/** An entry that a user can move and hide. */
export interface LayoutEntry<Meta = unknown> extends SlotEntry<Meta> {
  /** Whether an override hides it. */
  readonly hidden: boolean;
}

/** A slot's layout. Its functions change nothing: each returns the provider's whole next `overrides`. */
export interface SlotLayout<Meta = unknown> {
  /** The entries that have an `id`, in order. Those that an override hides are in their places too. */
  readonly entries: readonly LayoutEntry<Meta>[];
  /** Puts the entry at this index of `entries`. An index past either end means that end. */
  readonly move: (id: unknown, index: number) => SlotOverride[];
  /** Hides or shows the entry, and moves nothing. */
  readonly setHidden: (id: unknown, hidden: boolean) => SlotOverride[];
  /** Drops this slot's overrides, which returns it to `defaultOverrides`. */
  readonly reset: () => SlotOverride[];
}

/** What `useSlotLayout` returns. */
export interface EditableSlotLayout<Meta = unknown> extends SlotLayout<Meta> {
  /**
   * Makes several edits as one. If the callback throws, so does this.
   *
   * @example
   * save(layout.edit((draft) => layout.entries.forEach(({ id }) => draft.setHidden(id, true))));
   */
  readonly edit: (change: (draft: LayoutDraft) => void) => SlotOverride[];
}

/**
 * Lists a slot's entries for a user to rearrange, and turns each edit into `overrides`.
 *
 * @param slot The slot to rearrange.
 * @example
 * const layout = useSlotLayout(Toolbar);
 * setOverrides(layout.move('print', 0));
 */
export function useSlotLayout<Meta = unknown>(
  slot: SlotName<unknown, Meta>,
): EditableSlotLayout<Meta> {
  const host = useHost('useSlotLayout', slot) as Host<Scope>;
  const { scope } = host;
  const fullName = fullNameIn(scope, slot);
  const { overrides } = scope;
  if (!overrides) {
    throw slotError(
      slot,
      'useSlotLayout needs `overrides`. Use <SlotProvider>, and not <BasicSlotProvider>, or add overridesFeature to createSlotProvider.',
    );
  }

  const layoutHost = useMemo(() => withLayoutEntries(host), [host]);
  const entries = useEntriesOfHost(layoutHost, slot) as readonly LayoutEntry<Meta>[];
  return useMemo(() => {
    const edit: EditableSlotLayout['edit'] = (change) => editLayout(scope, fullName, change);
    return {
      entries,
      edit,
      move: (id, index) => edit((draft) => draft.move(id, index)),
      setHidden: (id, hidden) => edit((draft) => draft.setHidden(id, hidden)),
      reset: () => edit((draft) => draft.reset()),
    };
  }, [entries, scope, fullName]);
}

/** The same host, but its snapshots have the layout's entries in place of the shown ones. */
function withLayoutEntries(host: Host<Scope>): Host<Scope> {
  const { parts, store } = host.scope;
  const results = new WeakMap<Snapshot, Snapshot>();
  const resolve: Parts['resolve'] = (...args) => {
    const snapshot = parts.resolve(...args);
    if (!results.has(snapshot)) {
      const { groups } = arrangementOf(snapshot, store.comparer);
      const entries = groups
        .filter(isInLayout)
        .map((group) => ({ ...entryOf(group), hidden: group.isWithdrawn }));
      results.set(snapshot, { ...snapshot, entries: Object.freeze(entries) });
    }
    return results.get(snapshot)!;
  };
  return { ...host, scope: { ...host.scope, parts: { ...parts, resolve } } };
}
