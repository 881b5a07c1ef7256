import type { Contribution } from '../../../protocol/store.js';
import { listIn } from '../../../shared/list-in.js';
import { Subscribable } from '../../../shared/subscribable.js';
import { HYDRATION_TIMEOUT_MS } from '../limits.js';
import type { RecordedContribution } from '../record/recorded-contribution.js';
import type { ServerRecord } from '../record/server-record.js';

/** Waits for the contributors in one outlet's HTML to commit, while that outlet is mounted. */
export class Arrivals {
  readonly #record: ServerRecord;
  readonly #slot: string;
  readonly #awaited = new Set<string>();
  /** React's callbacks, by the key that each waits for. */
  readonly #retries = new Map<string, (() => void)[]>();
  #isMounted = false;
  #stopWatching: (() => void) | undefined;
  hasTimedOut = false;
  /** Rises whenever it may have turned out that an awaited contributor is not coming. */
  readonly losses = new Subscribable(0);

  constructor(record: ServerRecord, slot: string) {
    this.#record = record;
    this.#slot = slot;
  }

  /** The contribution with this key, if its contributor has committed. */
  get(key: string): RecordedContribution | undefined {
    const recorded = this.#record.slot(this.#slot).contributors.get(key);
    return recorded?.hasCommitted ? recorded : undefined;
  }

  waitFor(key: string): void {
    this.#awaited.add(key);
    this.#watchWhileNeeded();
  }

  /**
   * What to throw until the key arrives. Not a promise: React has to hear in the contributor's own
   * commit. An update that is waiting for the HTML to hydrate would otherwise replace it.
   */
  thenableFor(key: string): object {
    return { then: (retry: () => void) => void listIn(this.#retries, key).push(retry) };
  }

  stopWaiting(): void {
    this.#awaited.clear();
    this.#watchWhileNeeded();
  }

  mount(): () => void {
    this.#isMounted = true;
    // For what has happened while nothing was watching.
    this.#onChange();
    this.noteLoss();
    return () => {
      this.#isMounted = false;
      this.#watchWhileNeeded();
    };
  }

  readonly noteLoss = (): void => this.losses.set(this.losses.value + 1);

  readonly #onChange = (changed?: Contribution): void => {
    const hasHydrated = changed && this.get(changed.key);
    for (const key of hasHydrated ? [changed.key] : [...this.#awaited]) {
      if (this.get(key)) this.#awaited.delete(key);
      for (const retry of this.#retries.get(key)?.splice(0) ?? []) retry();
    }
    this.#watchWhileNeeded();
    // What mounts without hydrating may take the place of one that is awaited.
    if (changed && !changed.fromRegistry && !hasHydrated) this.noteLoss();
  };

  #watchWhileNeeded(): void {
    if (this.#isMounted && this.#awaited.size > 0 && !this.hasTimedOut) {
      this.#stopWatching ??= this.#watch();
    } else {
      this.#stopWatching?.();
      this.#stopWatching = undefined;
    }
  }

  #watch(): () => void {
    const { store, discardedPlugins } = this.#record;
    const unsubscribeFromSlot = store.listeners.add(this.#slot, { onChange: this.#onChange });
    const unsubscribeFromPlugins = discardedPlugins.subscribe(this.noteLoss);
    const timer = setInterval(() => {
      // The server may still be sending the contributor.
      if (globalThis.document?.readyState === 'loading') return;
      this.hasTimedOut = true;
      this.#watchWhileNeeded();
      this.noteLoss();
    }, HYDRATION_TIMEOUT_MS);
    return () => {
      unsubscribeFromSlot();
      unsubscribeFromPlugins();
      clearInterval(timer);
    };
  }
}
