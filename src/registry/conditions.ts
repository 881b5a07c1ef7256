import type { EqualityComparer } from '../comparers/types.js';
import type { Contribution } from './contribution.js';
import { winnerOf, type Line } from './line.js';
import { takeSnapshot, type Snapshot } from './snapshot.js';

/** What a `when` said of an outlet's props, or what it threw. */
export type Answer = boolean | { error: unknown };

/** The conditions that an outlet's props did not pass. */
export type Refusals = ReadonlyMap<Contribution, Answer>;

export const NO_REFUSALS: Refusals = /* @__PURE__ */ new Map();

export function ask({ when }: Contribution, props: object): Answer {
  try {
    return !when || !!when(props as never);
  } catch (error) {
    return { error };
  }
}

export function hasThrown(answer: Answer): answer is { error: unknown } {
  return typeof answer === 'object';
}

export function isSameAnswer(a: Answer, b: Answer): boolean {
  return a === b || (hasThrown(a) && hasThrown(b));
}

export function refuseTheSame(a: Refusals, b: Refusals): boolean {
  return a.size === b.size && [...a.keys()].every((contribution) => b.has(contribution));
}

export function refusalsOf({ conditional }: Snapshot, props: object): Refusals {
  let refusals: Map<Contribution, Answer> | undefined;
  for (const contribution of conditional) {
    const answer = ask(contribution, props);
    if (answer === true) continue;
    refusals ??= new Map();
    refusals.set(contribution, answer);
  }
  return refusals ?? NO_REFUSALS;
}

/** The lines that the snapshot would show if the refused contributions were disabled. */
export function shownWithout(
  snapshot: Snapshot,
  isRefused: (contribution: Contribution) => boolean,
  comparer: EqualityComparer<unknown>,
): readonly Line[] {
  const { enabled, lines, shown, overrides } = snapshot;
  const standAlone = lines.every((line) => line.members.length === 1 && !line.anchor);
  if (standAlone) return shown.filter((line) => !isRefused(winnerOf(line)));
  const passed = enabled.filter((contribution) => !isRefused(contribution));
  return takeSnapshot(passed, comparer, overrides).shown;
}
