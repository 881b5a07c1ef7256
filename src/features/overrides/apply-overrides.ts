import { anchorOf, isEnabled } from '../../registry/contribution.js';
import type { FindGroup, IdGroup } from '../../registry/id-group.js';
import { isRecord } from '../../shared/value-kinds.js';
import type { Override } from './read-overrides.js';

/** Applies one slot's overrides in turn, to its groups and never to their contributions. */
export function applyOverrides(overrides: readonly Override[], find: FindGroup): void {
  const overridden = new Set<IdGroup>();
  for (const override of overrides) {
    const group = find(override.id);
    if (!group) continue;
    overridden.add(group);
    group.isOverridden = true;
    const { enabled = group.options.enabled } = override;
    let { meta } = group.options;
    // A spread defines its keys, so even `__proto__` stays an ordinary one.
    if (override.meta) meta = { ...(isRecord(meta) ? meta : {}), ...override.meta };
    group.options = { ...group.options, enabled, meta };

    const anchorId = anchorOf(override);
    if (override.order !== undefined || find(anchorId)) {
      group.position = override;
      group.ignoredPosition = undefined;
    } else if (anchorId !== undefined) {
      // Its anchor is from a plugin that has gone, so it says nothing about where to go.
      group.ignoredPosition = override;
    }
  }
  // An override can undo another's `enabled: false`, but never a contributor's own.
  for (const group of overridden) group.isWithdrawn ||= !isEnabled(group.options);
}
