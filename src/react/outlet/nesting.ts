'use client';

import { createContext } from 'react';
import { slotError } from '../../store/check-contribution.js';

const MAX_DEPTH = 100;

/** The errors of outlets that are nested too deep. */
const nestingErrors = /* @__PURE__ */ new WeakSet<object>();

/** Shared by an outlet that is directly inside the outermost one, and all those inside it. */
export interface Branch {
  error?: Error | undefined;
}

/** Where an outlet is among the outlets around it. It stops a slot that shows itself without end. */
export class Nesting {
  /** 1 for an outlet that is inside no other. */
  readonly depth: number;
  readonly outer: Nesting | undefined;
  readonly branch: Branch | undefined;

  constructor(slot: string, outer: Nesting | undefined) {
    this.depth = (outer?.depth ?? 0) + 1;
    this.outer = outer;
    this.branch = outer && (outer.branch ?? {});
    if (this.depth > MAX_DEPTH) this.refuseBranch(slot);
    this.check();
  }

  /**
   * React 18 and the server go on to the siblings of what threw: 2^100 of them, if a slot shows
   * itself twice. So the whole branch throws, but only in this render, which may be discarded.
   */
  refuseBranch(slot: string, otherCause: string = ''): void {
    const branch = this.branch!;
    branch.error ??= slotError(
      slot,
      `outlets are nested more than ${MAX_DEPTH} deep${otherCause}. ` +
        'Stop the contribution that renders an outlet of its own slot.',
    );
    nestingErrors.add(branch.error);
    void Promise.resolve().then(() => {
      branch.error = undefined;
    });
  }

  /** Whether the error is for the outermost outlet to catch, and not for this one. */
  letsThrough(error: unknown): boolean {
    return this.depth > 1 && nestingErrors.has(error as object);
  }

  /** Throws if the branch has just proved too deep. */
  check(): void {
    if (this.branch?.error) throw this.branch.error;
  }
}

/** The nearest outlet's. It never changes, so it renders nothing again. */
export const NestingContext = /* @__PURE__ */ createContext<Nesting | undefined>(undefined);
