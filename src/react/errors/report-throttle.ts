// `onError` may set state, which gives a new callback, which is tried again and fails again.
// That loop ends only when `onError` is no longer called.
const MAX_REPORTS_IN_A_ROW = 3;

/** Decides which of one contribution's errors are passed to `onError`. */
export class ReportThrottle {
  #reports = 0;
  /** The last error's message, until the contribution recovers. */
  #last: { message: unknown } | undefined;
  #isWorking = false;

  allows(error: unknown): boolean {
    const message = (error as Error | undefined)?.message ?? error;
    if (this.#last && this.#last.message === message) return false;
    this.#last = { message };
    this.#reports++;
    return this.#reports <= MAX_REPORTS_IN_A_ROW;
  }

  noteCommit(isWorking: boolean): void {
    this.#isWorking = isWorking;
    if (isWorking) this.#last = undefined;
  }

  /** A recovery counts once it has lasted until an update: its effects might have thrown again. */
  noteUpdate(): void {
    if (this.#isWorking) this.#reports = 0;
  }
}
