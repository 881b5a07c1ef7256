import type { Served } from '../server/server-record.js';

const MAX_DEPTH = 100;
/** About half of the levels that fit on Node's stack, which leaves the rest to their content. */
const LEVELS_PER_STACK = 24;
// The server puts deeper content off and turns to the next branch, so it may never reach
// `MAX_DEPTH`. There, many deep outlets are refused too, which leaves them to the browser.
const MAX_DEEP_OUTLETS_ON_SERVER = 120;

/** Thrown by an outlet that is nested too deep. It passes every boundary but the outermost. */
export class NestingError extends Error {}

/** Shared by an outlet that is directly inside the outermost one, and all those inside it. */
interface Branch {
  deepOutlets: number;
  overflow?: NestingError | undefined;
}

/** Where an outlet stands among the outlets around it. */
export class Nesting {
  /** 1 for an outlet that is inside no other. */
  readonly depth: number;
  readonly slot: string;
  readonly served: Served | undefined;
  readonly outer: Nesting | undefined;
  readonly branch: Branch | undefined;

  constructor(
    slot: string,
    served: Served | undefined,
    outer: Nesting | undefined,
    isOnServer: boolean,
  ) {
    this.depth = (outer?.depth ?? 0) + 1;
    this.slot = slot;
    this.served = served;
    this.outer = outer;
    if (!outer) return;

    const branch = outer.branch ?? { deepOutlets: 0 };
    this.branch = branch;
    if (isOnServer && this.depth > LEVELS_PER_STACK) branch.deepOutlets++;
    if (this.depth > MAX_DEPTH || branch.deepOutlets > MAX_DEEP_OUTLETS_ON_SERVER) {
      // React 18 and the server go on to the siblings of what threw: 2^100 of them, if a slot shows
      // itself twice. So the whole branch refuses, but only in this render, which may be discarded.
      branch.overflow ??= new NestingError(
        `Slot "${slot}": outlets are nested more than ${MAX_DEPTH} deep` +
          (isOnServer ? `, or too many are more than ${LEVELS_PER_STACK} deep. ` : '. ') +
          'Stop the contribution that renders an outlet of its own slot.',
      );
      void Promise.resolve().then(() => {
        branch.overflow = undefined;
      });
    }
    this.check();
  }

  /** Whether the server has to put this outlet's content off, lest its stack run out. */
  get needsFreshStack(): boolean {
    return this.depth > 1 && this.depth % LEVELS_PER_STACK === 1;
  }

  /** Throws if the branch has just proved too deep. */
  check(): void {
    if (this.branch?.overflow) throw this.branch.overflow;
  }

  /** What the nearest outlet of the slot, this one or one around it, has in the server's HTML. */
  servedOf(slot: string): Served | undefined {
    return slot === this.slot ? this.served : this.outer?.servedOf(slot);
  }
}
