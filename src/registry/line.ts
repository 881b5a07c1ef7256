import type { HashTable } from '../collections/hash-table.js';
import type { Contribution } from './contribution.js';
import type { ContributionOptions, SlotEntry } from './types.js';

/** The contributions that share an id, or one that has none. */
export interface Line {
  /** The winner first. */
  readonly members: Contribution[];
  /** The winner's options, which give the line its `id` and `meta`. */
  options: ContributionOptions;
  /** The options that say where the line stands. */
  place: ContributionOptions;
  arrival: number;
  /** The line that it stands next to. */
  anchor?: Line | undefined;
}

export function lineOf(contribution: Contribution): Line {
  const { options, arrival } = contribution;
  return { members: [contribution], options, place: options, arrival };
}

export function winnerOf(line: Line): Contribution {
  return line.members[0]!;
}

export function entryOf(line: Line): SlotEntry {
  const { id, meta } = line.options;
  return { key: winnerOf(line).key, id, order: line.place.order ?? 0, meta };
}

export function findLine(byId: HashTable<unknown, Line>, id: unknown): Line | undefined {
  if (id === undefined) return undefined;
  try {
    return byId.values[byId.find(id)];
  } catch {
    // An override can name an id that the comparer refuses. No contribution has such an id.
    return undefined;
  }
}
