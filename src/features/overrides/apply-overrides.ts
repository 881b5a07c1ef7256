import type { AdjustGroups, IdGroup, Snapshot, Store } from '../../protocol/store.js';
import { anchorOf, isEnabled } from '../../store/contribution.js';
import { mergeMeta } from '../../store/merge-meta.js';
import type { Override } from './read-overrides.js';
import { createStoredFinder } from './stored-ids.js';
import { findUnnamed, unnamedByOrder } from './unnamed-entries.js';

/**
 * Applies one slot's overrides in turn, to its groups and never to their contributions.
 *
 * @param earlier The adjustment that the slot has without them.
 */
function applyOverrides(
  overrides: readonly Override[],
  earlier: AdjustGroups | undefined,
  merge: (meta: unknown, stored: object) => unknown = mergeMeta,
): AdjustGroups {
  return (findExactly, groups) => {
    earlier?.(findExactly, groups);
    const find = createStoredFinder(findExactly, groups);
    const overridden = new Set<IdGroup>();
    let unnamed: Map<number, IdGroup[]> | undefined;
    for (const override of overrides) {
      const group = find(override.id);
      if (!group) continue;
      overridden.add(group);
      group.isOverridden = true;
      const { enabled = group.options.enabled, layer } = override;
      let { meta } = group.options;
      if (override.meta) meta = merge(meta, override.meta);
      // One that a row finds by `null` has that id here, so that an edit can change the row.
      const { id = null } = group.options;
      group.options = { ...group.options, id, enabled, meta };
      if (override.enabled !== undefined) group.hiddenBy = override.enabled ? undefined : layer;

      const anchorId = anchorOf(override);
      const anchor =
        find(anchorId) ?? findUnnamed(anchorId, () => (unnamed ??= unnamedByOrder(groups)));
      if (override.order !== undefined || anchor) {
        group.position = override;
        group.anchor = anchor;
        group.placedBy = layer;
        group.ignoredPosition = undefined;
      } else if (anchorId !== undefined) {
        // Its anchor is from a plugin that has gone, so it says nothing about where to go.
        group.ignoredPosition = override;
      }
    }
    // An override can undo another's `enabled: false`, but never a contributor's own.
    for (const group of overridden) group.isWithdrawn ||= !isEnabled(group.options);
  };
}

/** The snapshot's adjustment with these overrides, under the slot's contract if it has one. */
export function adjustmentOf(
  store: Store,
  slot: string,
  snapshot: Snapshot,
  overrides: readonly Override[],
): AdjustGroups {
  return applyOverrides(overrides, snapshot.adjust, store.contracts?.mergerOf(slot));
}
