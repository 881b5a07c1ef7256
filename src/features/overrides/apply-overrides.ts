import type { AdjustGroups, IdGroup } from '../../protocol/store.js';
import { isRecord } from '../../shared/value-kinds.js';
import { anchorOf, isEnabled } from '../../store/contribution.js';
import type { Override } from './read-overrides.js';
import { findUnnamed, unnamedByOrder } from './unnamed-entries.js';

/** Applies one slot's overrides in turn, to its groups and never to their contributions. */
export function applyOverrides(overrides: readonly Override[]): AdjustGroups {
  return (find, groups) => {
    const overridden = new Set<IdGroup>();
    let unnamed: Map<number, IdGroup[]> | undefined;
    for (const override of overrides) {
      const group = find(override.id);
      if (!group) continue;
      overridden.add(group);
      group.isOverridden = true;
      const { enabled = group.options.enabled, layer } = override;
      let { meta } = group.options;
      // A spread defines its keys, so even `__proto__` stays an ordinary one.
      if (override.meta) meta = { ...(isRecord(meta) ? meta : {}), ...override.meta };
      group.options = { ...group.options, enabled, meta };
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
