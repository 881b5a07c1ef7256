import type { Recording } from './recording.js';
import type { ServerRecord } from './server-record.js';

const DEFAULT_TIMEOUT_MS = 2000;
/** React does not say when a request is aborted. It stops asking, and so the polling stops too. */
const POLL_MS = 10;

export interface WaitOptions {
  name: string;
  waitFor?: unknown;
  waitTimeout?: number | undefined;
}

const pause = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

/** One outlet's wait on the server, while the rest of the page renders and records itself. */
export class ServerWait {
  readonly #record: ServerRecord;
  readonly #options: WaitOptions;
  #phase: 'for the id' | 'for the page' | 'over';
  #deadline: number | undefined;

  constructor(record: ServerRecord, options: WaitOptions) {
    this.#record = record;
    this.#options = options;
    this.#phase = options.waitFor === undefined ? 'for the page' : 'for the id';
  }

  /** The contributors to serve. It suspends until the wait is over. */
  read(): Recording[] {
    if (this.#phase === 'for the id') {
      const { waitTimeout = DEFAULT_TIMEOUT_MS } = this.#options;
      this.#deadline ??= performance.now() + waitTimeout;
      if (!this.#hasTheId() && performance.now() < this.#deadline) throw pause(POLL_MS);
      this.#phase = 'for the page';
    }
    if (this.#phase === 'for the page') {
      throw pause(0).then(() => {
        this.#phase = 'over';
      });
    }
    return this.#record.contributorsOf(this.#options.name);
  }

  #hasTheId(): boolean {
    const { name, waitFor } = this.#options;
    const { comparer } = this.#record.store;
    return this.#record
      .recordingsOf(name)
      .some(({ options: { id } }) => id !== undefined && comparer.equals(id, waitFor));
  }
}
