import type { Subscribable } from '../../shared/subscribable.js';

/** Counts one plugin among its provider's loading ones, until it first loads or crashes. */
export class FirstLoad {
  readonly #loadingPlugins: Subscribable<number> | undefined;
  #isCounted = false;
  #hasEnded = false;

  constructor(loadingPlugins: Subscribable<number> | undefined) {
    this.#loadingPlugins = loadingPlugins;
  }

  /** Returns what to call when the boundary is hidden or unmounts: it then has nothing to add. */
  countAsLoading(): () => void {
    this.#setCounted(!this.#hasEnded);
    return () => this.#setCounted(false);
  }

  end(): void {
    this.#hasEnded = true;
    this.#setCounted(false);
  }

  #setCounted(isCounted: boolean): void {
    if (isCounted === this.#isCounted) return;
    this.#isCounted = isCounted;
    this.#loadingPlugins?.set(this.#loadingPlugins.value + (isCounted ? 1 : -1));
  }
}
