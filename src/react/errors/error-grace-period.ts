/** Each contributor inside a contribution adds one commit of delay. */
export const MAX_GRACE_COMMITS = 6;

/**
 * A slot updates in a second render, so an error may only mean that old content met new data. The
 * error is confirmed once a whole commit has passed in which no contribution changed.
 */
export class ErrorGracePeriod {
  #commits = 0;
  #revisionAtRender = 0;
  /** The store's revision before the previous commit. */
  #earlierRevision: number | undefined;

  noteRender(revision: number): void {
    this.#revisionAtRender = revision;
  }

  /** Asked in each commit, with the store's revision. */
  continues(revision: number): boolean {
    const hasBeenQuiet = this.#earlierRevision === revision;
    this.#earlierRevision = this.#revisionAtRender;
    this.#commits++;
    return !hasBeenQuiet && this.#commits < MAX_GRACE_COMMITS;
  }

  reset(): void {
    this.#commits = 0;
    this.#earlierRevision = undefined;
  }
}
