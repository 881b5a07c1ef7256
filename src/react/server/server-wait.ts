import { slotError, wrongType } from '../../registry/check-contribution.js';
import type { Recording } from './recording.js';
import type { ServerRecord } from './server-record.js';

const DEFAULT_TIMEOUT_MS = 2000;

export interface WaitOptions {
  name: string;
  waitFor?: unknown;
  waitTimeout?: number | undefined;
}

/** One outlet's wait on the server, while the rest of the page renders and records itself. */
export class ServerWait {
  readonly #record: ServerRecord;
  readonly #slot: string;
  readonly #id: unknown;
  readonly #deadline: number;
  #phase: 'for the page' | 'for the id' | 'for its siblings' | 'over' = 'for the page';

  constructor(
    record: ServerRecord,
    { name, waitFor, waitTimeout = DEFAULT_TIMEOUT_MS }: WaitOptions,
  ) {
    if (typeof waitTimeout !== 'number' || !(waitTimeout >= 0)) {
      throw slotError(name, wrongType('waitTimeout', waitTimeout, 'milliseconds, from 0 up'));
    }
    this.#record = record;
    this.#slot = name;
    this.#id = waitFor;
    this.#deadline = performance.now() + waitTimeout;
  }

  /** Whether it may yet be cut short by a prerender, and be left to the render that resumes. */
  awaitsAnIdIn(slot: string): boolean {
    const hasMovedOn = this.#phase === 'for its siblings' || this.#phase === 'over';
    return slot === this.#slot && !hasMovedOn && this.#lacksTheId();
  }

  /** The contributors to serve. It suspends until the wait is over. */
  read(): Recording[] {
    const { clock } = this.#record;
    if (this.#phase === 'for the page') {
      if (this.#id !== undefined) this.#record.waitsForIds.add(this);
      throw clock.task().then((timers) => {
        // A resumed render would not see a contributor that has finished in the prerender.
        const wouldLoseSome =
          timers === 'timers stand still' && !this.#contributors().every((each) => each.lingers);
        this.#phase = this.#lacksTheId() && !wouldLoseSome ? 'for the id' : 'over';
        clock.wake();
      });
    }
    if (this.#phase === 'for the id') {
      if (this.#lacksTheId()) throw clock.poll();
      this.#phase = 'for its siblings';
    }
    if (this.#phase === 'for its siblings') {
      throw clock.task().then(() => {
        this.#phase = 'over';
      });
    }
    return this.#contributors();
  }

  #contributors(): Recording[] {
    return this.#record.contributorsOf(this.#slot);
  }

  #lacksTheId(): boolean {
    if (this.#id === undefined || performance.now() >= this.#deadline) return false;
    const { comparer } = this.#record.store;
    return !this.#record
      .recordingsOf(this.#slot)
      .some(({ options: { id } }) => id !== undefined && comparer.equals(id, this.#id));
  }
}
