import type { SlotEntry } from '../protocol/public-types.js';
import type { Contribution, IdGroup } from '../protocol/store.js';

export function groupOf(contribution: Contribution): IdGroup {
  const { options, sequence } = contribution;
  const members = [contribution];
  return { members, options, position: options, sequence, isWithdrawn: false, anchor: undefined };
}

export function winnerOf(group: IdGroup): Contribution {
  return group.members[0]!;
}

export function entryOf(group: IdGroup): SlotEntry {
  const { id, meta } = group.options;
  const { key, plugin } = winnerOf(group);
  const entry = { key, id, order: group.position.order ?? 0, meta };
  return plugin === undefined ? entry : { ...entry, plugin };
}
