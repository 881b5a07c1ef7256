import { Suspend } from '../lifecycle/suspend.js';
import { signatureOf, type Mention } from './marker.js';
import { Recording } from './recording.js';
import type { ServerRecord } from './server-record.js';

/** How long an outlet stays inert for a contributor that is in its HTML but has not hydrated. */
const PATIENCE_MS = 1000;

/** One outlet's wait in the browser, until the contributors that are in its HTML have hydrated. */
export class HydrationWait {
  readonly #record: ServerRecord;
  readonly #slot: string;
  readonly #giveUp: () => void;
  /** Present while the outlet waits. */
  #waiting: Promise<void> | undefined;

  constructor(record: ServerRecord, slot: string, giveUp: () => void) {
    this.#record = record;
    this.#slot = slot;
    this.#giveUp = giveUp;
  }

  /** The contributors that the HTML mentions. It suspends until all are accounted for. */
  read(mentions: Mention[]): Recording[] {
    const found = this.#find(mentions);
    if (found) return found;
    this.#waiting ??= this.#wait(mentions);
    throw this.#waiting;
  }

  #wait(mentions: Mention[]): Promise<void> {
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        unsubscribe();
        this.#waiting = undefined;
        resolve();
      };
      const timer = setTimeout(() => {
        if (!this.#find(mentions)) this.#giveUp();
        end();
      }, PATIENCE_MS);
      const unsubscribe = this.#record.store.listeners.add(this.#slot, {
        onChange: () => {
          if (this.#find(mentions)) end();
        },
      });
    });
  }

  #find(mentions: Mention[]): Recording[] | undefined {
    const found: Recording[] = [];
    const takenForOthers = new Set<string>();
    for (const mention of mentions) {
      const recording = this.#record.find(this.#slot, mention[0]);
      const hasCommitted = recording && recording.live?.status !== 'new';
      const match = hasCommitted ? recording : this.#findRestarted(mention, takenForOthers);
      if (!match) return undefined;
      found.push(match);
    }
    return found;
  }

  /**
   * A contributor whose Suspense boundary failed on the server never hydrates: React mounts it
   * anew, under another key. Its HTML then stays as it is until the outlet is live.
   */
  #findRestarted([key, signature]: Mention, taken: Set<string>): Recording | undefined {
    const restarted = this.#record.store
      .contributionsOf(this.#slot)
      .find(
        (live) =>
          !live.isStatic &&
          !this.#record.find(this.#slot, live.key) &&
          !taken.has(live.key) &&
          signatureOf(live.options) === signature,
      );
    if (!restarted) return undefined;
    taken.add(restarted.key);
    const { render, options, when } = restarted;
    const standIn = { ...restarted, key, status: 'gone' as const };
    return new Recording(standIn, render && Suspend, { ...options, when });
  }
}
