import { HashTable } from '../collections/hash-table.js';
import type { EqualityComparer } from '../comparers/types.js';
import { anchorOf, ascending, isEnabled, namesAPlace, type Contribution } from './contribution.js';
import { findLine, lineOf, type Line } from './line.js';
import { overrideLines } from './overrides.js';
import type { SlotOverride } from './types.js';

function byPrecedence(a: Contribution, b: Contribution): number {
  return ascending(b.options.priority, a.options.priority) || a.arrival - b.arrival;
}

function byPlace(a: Line, b: Line): number {
  return ascending(a.place.order, b.place.order) || a.arrival - b.arrival;
}

/** Who wins: groups contributions into lines, sorts them, and looks up each line's anchor. */
export function formLines(
  sorted: readonly Contribution[],
  comparer: EqualityComparer<unknown>,
  overrides: readonly SlotOverride[] | undefined,
): Line[] {
  const byId = new HashTable<unknown, Line>(comparer);
  let lines = groupById(sorted, byId);
  for (const line of lines) {
    const members = line.members.sort(byPrecedence);
    line.options = members[0]!.options;
    line.place = members.find((member) => namesAPlace(member.options))?.options ?? line.options;
  }
  if (overrides) {
    overrideLines(byId, overrides);
    lines = lines.filter((line) => isEnabled(line.options));
  }
  for (const line of lines) {
    const anchor = findLine(byId, anchorOf(line.place));
    if (anchor && isEnabled(anchor.options)) line.anchor = anchor;
  }
  // Only a line of several, or an overridden one, is out of place: the list is nearly in order.
  return lines.sort(byPlace);
}

function groupById(sorted: readonly Contribution[], byId: HashTable<unknown, Line>): Line[] {
  const lines: Line[] = [];
  for (const contribution of sorted) {
    const { id } = contribution.options;
    const line = lineOf(contribution);
    if (id !== undefined) {
      const hash = byId.hashOf(id);
      const shared = byId.values[byId.find(id, hash)];
      if (shared) {
        shared.members.push(contribution);
        shared.arrival = Math.min(shared.arrival, contribution.arrival);
        continue;
      }
      byId.append(id, hash);
      byId.values.push(line);
    }
    lines.push(line);
  }
  return lines;
}
