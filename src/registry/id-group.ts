import type { Contribution } from './contribution.js';
import type { ContributionOptions, SlotEntry } from './types.js';

/** The contributions that share an id, or a single one that has no id. */
export interface IdGroup {
  /** By priority, so the winner is first. */
  readonly members: Contribution[];
  /** The winner's options, which give the group its `id` and `meta`. */
  options: ContributionOptions;
  /** The options whose `order`, `before` and `after` say where the group goes. */
  position: ContributionOptions;
  /** The lowest of its members'. */
  sequence: number;
  /** A withdrawn group is not shown, but others can still be anchored to it. */
  isWithdrawn: boolean;
  /** The group that `before` or `after` names, if there is one. */
  anchor: IdGroup | undefined;
  /** Whether an override names it, for the inspector to show. */
  isOverridden?: boolean;
  /** Which of the provider's props placed it and hid it, for the inspector to show. */
  placedBy?: string | undefined;
  hiddenBy?: string | undefined;
  /** A position that was not used because its anchor is missing, for the inspector to show. */
  ignoredPosition?: ContributionOptions | undefined;
}

/** Finds a slot's group by its id. */
export type FindGroup = (id: unknown) => IdGroup | undefined;

/** Changes groups after they are formed, and before they are sorted. It may give them anchors. */
export type AdjustGroups = (find: FindGroup, groups: readonly IdGroup[]) => void;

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
