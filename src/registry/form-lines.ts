import { HashTable } from '../collections/hash-table.js';
import { naturalOrder } from '../comparers/natural-order.js';
import type { EqualityComparer } from '../comparers/types.js';
import { anchorOf, type Contribution } from './contribution.js';
import type { ContributionOptions } from './types.js';

/** The contributions that share an id, or one that has none. */
export interface Line {
  /** The winner first. */
  readonly members: Contribution[];
  /** The options that say where the line stands. */
  place: ContributionOptions;
  arrival: number;
  /** The line that it stands next to. */
  anchor?: Line | undefined;
}

export function lineOf(contribution: Contribution): Line {
  return { members: [contribution], place: contribution.options, arrival: contribution.arrival };
}

function namesAPlace({ options }: Contribution): boolean {
  return options.order !== undefined || anchorOf(options) !== undefined;
}

function byPrecedence(a: Contribution, b: Contribution): number {
  return naturalOrder(b.options.priority ?? 0, a.options.priority ?? 0) || a.arrival - b.arrival;
}

function byPlace(a: Line, b: Line): number {
  return naturalOrder(a.place.order ?? 0, b.place.order ?? 0) || a.arrival - b.arrival;
}

/**
 * Who wins: groups contributions, sorted by order and arrival, into lines that are sorted the same
 * way, and looks up each line's anchor.
 */
export function formLines(sorted: Contribution[], comparer: EqualityComparer<unknown>): Line[] {
  const lines: Line[] = [];
  const byId = new HashTable<unknown, Line>(comparer);
  for (const contribution of sorted) {
    const { id } = contribution.options;
    const line = lineOf(contribution);
    if (id !== undefined) {
      const hash = byId.hashOf(id);
      const index = byId.find(id, hash);
      if (index >= 0) {
        const shared = byId.values[index]!;
        shared.members.push(contribution);
        shared.arrival = Math.min(shared.arrival, contribution.arrival);
        continue;
      }
      byId.append(id, hash);
      byId.values.push(line);
    }
    lines.push(line);
  }

  for (const line of lines) {
    line.place = line.members.sort(byPrecedence).find(namesAPlace)?.options ?? line.place;
    const anchorId = anchorOf(line.place);
    if (anchorId !== undefined) line.anchor = byId.values[byId.find(anchorId)];
  }
  // Only a line of several can be out of place, so this sorts a list that is nearly in order.
  return lines.length < sorted.length ? lines.sort(byPlace) : lines;
}
