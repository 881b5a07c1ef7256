import { isObject } from '../../comparers/identity.js';

/** Each contributor inside a contribution is one more commit behind. */
const MAX_COMMITS = 6;

/**
 * Content follows its contributor by a commit, so an error may only mean that old content met new
 * data. It counts once a whole commit has passed in which no contribution changed.
 */
export class Doubt {
  #commits = 0;
  /** The store's revision before the previous commit. */
  #earlierRevision: number | undefined;

  /** Asked in each commit, with the store's revision when that was rendered, and now. */
  remains(revisionAtRender: number, revisionNow: number): boolean {
    const hasBeenQuiet = this.#earlierRevision === revisionNow;
    this.#earlierRevision = revisionAtRender;
    this.#commits++;
    return !hasBeenQuiet && this.#commits < MAX_COMMITS;
  }
}

/** The errors that an outlet let through. The outlets around it need not doubt them all over again. */
const counted = /* @__PURE__ */ new WeakSet<object>();

export function markCounted(error: unknown): unknown {
  if (isObject(error)) counted.add(error);
  return error;
}

export function hasCounted(error: unknown): boolean {
  return isObject(error) && counted.has(error);
}
