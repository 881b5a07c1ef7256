import type { Contribution } from '../../protocol/store.js';
import { slotError } from '../../store/check-contribution.js';

/** Below this many changes in one task, each after a render, no commit is counted. */
const ROUNDS_BEFORE_COUNTING = 3;
/** A loop can pass through this many commits of the app's own between two changes. */
const MAX_QUIET_COMMITS = 3;
// With those, both are below the 50 nested updates at which React throws in whatever sets state next.
const COMMITS_TO_BLAME = 30;
const COMMITS_TO_HALT = 35;
/** A long chain through many slots is no loop, and nor is one change that comes in the midst of one. */
const REPEATS_OF_A_LOOP = 5;

export function loopError(slot: string): Error {
  return slotError(
    slot,
    'each update of the slot changes it again, without end. Do not derive a contribution from ' +
      "its own slot's entries, and keep functions in `meta` the same between renders.",
  );
}

/**
 * Tells a loop from many separate updates in one task. It has the provider commit along with each
 * nested update, so between separate ones it sees commits in which nothing changes.
 */
export class LoopDetector {
  readonly #commitAgain: () => void;
  #hasRendered = true;
  #rounds = 0;
  #quietCommits = 0;
  /** What has changed in each commit that was counted. */
  #changes: Set<Contribution>[] = [];

  constructor(commitAgain: () => void) {
    this.#commitAgain = commitAgain;
  }

  get isNearItsLimit(): boolean {
    return this.#commits >= COMMITS_TO_BLAME - MAX_QUIET_COMMITS;
  }

  /** Whether the slot is part of a loop that has to end now. */
  halts(slot: string): boolean {
    return this.#commits >= COMMITS_TO_HALT && this.#keepsChanging((each) => each.slot === slot);
  }

  /** Whether a plugin that reads this slot also keeps changing it. */
  blames(plugin: string | undefined, slot: string): boolean {
    if (plugin === undefined || this.#commits < COMMITS_TO_BLAME) return false;
    return this.#keepsChanging((each) => each.plugin === plugin && each.slot === slot);
  }

  noteRender(): void {
    this.#hasRendered = true;
  }

  readonly noteChange = (contribution: Contribution): void => {
    this.#quietCommits = 0;
    this.#changes[this.#commits - 1]?.add(contribution);
    if (!this.#hasRendered) return;
    this.#hasRendered = false;
    if (this.#rounds++ === 0) void Promise.resolve().then(() => this.#reset());
    if (this.#rounds === ROUNDS_BEFORE_COUNTING) this.#commitAgain();
  };

  noteCommit(): void {
    if (this.#rounds < ROUNDS_BEFORE_COUNTING) return;
    if (this.#quietCommits++ > MAX_QUIET_COMMITS) return this.#reset();
    this.#changes.push(new Set());
    this.#commitAgain();
  }

  #reset(): void {
    this.#rounds = 0;
    this.#changes = [];
  }

  get #commits(): number {
    return this.#changes.length;
  }

  #keepsChanging(matches: (changed: Contribution) => boolean): boolean {
    return (
      this.#changes.filter((changed) => [...changed].some(matches)).length >= REPEATS_OF_A_LOOP
    );
  }
}
