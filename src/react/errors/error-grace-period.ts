import type { Scope } from '../scope.js';

/**
 * A slot updates in a second render, so an error may only mean that old content met new data. The
 * error is confirmed once updates have stopped following each other.
 */
export class ErrorGracePeriod {
  /** The store's revision when they had stopped. */
  #settledRevision: number | undefined;
  #stopWaiting: (() => void) | undefined;

  /** Asked in a commit. If it is not over, `onEnd` is called when it is. */
  isOver(scope: Scope, onEnd: () => void): boolean {
    const { parts, store } = scope;
    if (this.#settledRevision === store.revision) return true;
    this.reset();
    this.#stopWaiting = parts.afterUpdates(scope, () => {
      this.#settledRevision = store.revision;
      onEnd();
    });
    return false;
  }

  reset(): void {
    this.#settledRevision = undefined;
    this.#stopWaiting?.();
  }
}
