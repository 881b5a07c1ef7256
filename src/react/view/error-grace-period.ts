/** Each contributor inside a contribution adds one commit of delay. */
const MAX_COMMITS = 6;

/**
 * A slot updates in a second render, so an error may only mean that old content met new data. The
 * error is confirmed once a whole commit has passed in which no contribution changed.
 */
export class ErrorGracePeriod {
  #commits = 0;
  /** The store's revision before the previous commit. */
  #earlierRevision: number | undefined;

  /** Asked in each commit, with the store's revision when that was rendered, and now. */
  continues(revisionAtRender: number, revisionNow: number): boolean {
    const hasBeenQuiet = this.#earlierRevision === revisionNow;
    this.#earlierRevision = revisionAtRender;
    this.#commits++;
    return !hasBeenQuiet && this.#commits < MAX_COMMITS;
  }
}
