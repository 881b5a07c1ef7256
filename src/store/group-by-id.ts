import type { ContributionOptions } from '../protocol/public-types.js';
import type { AdjustGroups, Contribution, IdGroup } from '../protocol/store.js';
import { listIn } from '../shared/list-in.js';
import { isRecord } from '../shared/value-kinds.js';
import type { EqualityComparer } from '../values/comparers/types.js';
import { anchorOf, ascending, hasPosition, isEnabled } from './contribution.js';
import { groupOf } from './id-group.js';

function byPriority(a: Contribution, b: Contribution): number {
  return ascending(b.options.priority, a.options.priority) || a.sequence - b.sequence;
}

function byPosition(a: IdGroup, b: IdGroup): number {
  return ascending(a.position.order, b.position.order) || a.sequence - b.sequence;
}

/** The winner's options, with the `meta` that it inherits from those that it replaces. */
function optionsInEffect(members: readonly Contribution[]): ContributionOptions {
  const { options } = members[0]!;
  let { meta, inheritMeta } = options;
  for (let index = 1; inheritMeta && index < members.length; index++) {
    const replaced = members[index]!.options;
    if (meta === undefined) meta = replaced.meta;
    else if (isRecord(meta) && isRecord(replaced.meta)) meta = { ...replaced.meta, ...meta };
    inheritMeta = replaced.inheritMeta;
  }
  return meta === options.meta ? options : { ...options, meta };
}

/** Groups contributions by id, picks each group's winner and anchor, and sorts the groups. */
export function groupById(
  enabled: readonly Contribution[],
  withdrawn: readonly Contribution[],
  comparer: EqualityComparer<unknown>,
  adjust: AdjustGroups | undefined,
): IdGroup[] {
  const groups: IdGroup[] = [];
  // A plain Map, so that slots need not ship the hash table.
  const byHash = new Map<number, IdGroup[]>();

  function findAmong(candidates: IdGroup[] | undefined, id: unknown): IdGroup | undefined {
    return candidates?.find(({ options }) => options.id === id || comparer.equals(options.id, id));
  }

  function add(contribution: Contribution, isWithdrawn: boolean): void {
    const { id } = contribution.options;
    const group = groupOf(contribution);
    group.isWithdrawn = isWithdrawn;
    if (id !== undefined) {
      const candidates = listIn(byHash, comparer.hash(id));
      const existing = findAmong(candidates, id);
      if (existing) return join(existing, group);
      candidates.push(group);
    }
    groups.push(group);
  }

  function find(id: unknown): IdGroup | undefined {
    try {
      return id === undefined ? undefined : findAmong(byHash.get(comparer.hash(id)), id);
    } catch {
      // `adjust` can ask for an id that the comparer refuses. No contribution has such an id.
      return undefined;
    }
  }

  for (const contribution of enabled) add(contribution, false);
  for (const contribution of withdrawn) add(contribution, true);
  for (const group of groups) {
    const members = group.members.sort(byPriority);
    group.options = optionsInEffect(members);
    group.position = members.find(({ options }) => hasPosition(options))?.options ?? group.options;
  }
  adjust?.(find, groups);
  for (const group of groups) group.anchor ??= find(anchorOf(group.position));
  return groups.sort(byPosition);
}

/** All of a snapshot's groups, sorted: those that an override hides and the disabled ones too. */
export function allGroupsOf(
  contributions: readonly Contribution[],
  comparer: EqualityComparer<unknown>,
  adjust: AdjustGroups | undefined,
): IdGroup[] {
  const enabled = contributions.filter(({ options }) => isEnabled(options));
  const disabled = contributions.filter(({ options }) => !isEnabled(options));
  return groupById(enabled, disabled, comparer, adjust);
}

/** Withdrawn contributions count only for an id that has no other. */
function join(group: IdGroup, { members, sequence, isWithdrawn }: IdGroup): void {
  if (isWithdrawn !== group.isWithdrawn) return;
  group.members.push(...members);
  group.sequence = Math.min(group.sequence, sequence);
}
