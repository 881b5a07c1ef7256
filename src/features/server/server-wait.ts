import { slotError, wrongType } from '../../registry/check-contribution.js';
import type { OutletProps } from '../../react/seam.js';
import type { RecordedContribution } from './recorded-contribution.js';
import type { IdWait, ServerRecord } from './server-record.js';

const DEFAULT_TIMEOUT_MS = 2000;

/** One outlet's wait on the server, while the rest of the page renders and records itself. */
export class ServerWait implements IdWait {
  readonly #record: ServerRecord;
  readonly #slot: string;
  /** The id to wait for, until it has been contributed. */
  #missingId: unknown;
  /** Compared on the next poll, so that a comparer's error is the outlet's and not a contributor's. */
  readonly #idsToCompare: unknown[] = [];
  readonly #deadline: number;
  readonly #pauseBriefly: () => void;
  #phase: 'not started' | 'for the page' | 'for the id' | 'for its siblings' | 'over' =
    'not started';

  constructor(record: ServerRecord, props: OutletProps) {
    const { name, waitFor, waitTimeout = DEFAULT_TIMEOUT_MS } = props;
    if (typeof waitTimeout !== 'number' || !(waitTimeout >= 0)) {
      throw slotError(name, wrongType('waitTimeout', waitTimeout, 'milliseconds, from 0 up'));
    }
    this.#record = record;
    this.#slot = name;
    this.#missingId = waitFor;
    this.#pauseBriefly = record.clock.createBriefPause();
    this.#deadline = performance.now() + waitTimeout;
  }

  get hasStarted(): boolean {
    return this.#phase !== 'not started';
  }

  get isPending(): boolean {
    return this.#phase !== 'over' && this.#lacksTheId();
  }

  noteId(id: unknown): void {
    if (id !== undefined && this.#missingId !== undefined) this.#idsToCompare.push(id);
  }

  /** The contributors to put in the HTML. It suspends until the wait is over. */
  read(): RecordedContribution[] {
    const { clock, mode } = this.#record;
    if (this.#phase === 'not started') {
      this.#phase = 'for the page';
      this.#listenForTheId();
      // React renders the outlet's fallback next, and that may suspend briefly.
      clock.holdRequests++;
      if (mode !== 'sync') throw this.#waitATask();
    }
    if (mode === 'sync') this.#pauseBriefly();
    if (this.#phase === 'for the page') this.#phase = this.#lacksTheId() ? 'for the id' : 'over';
    if (this.#phase === 'for the id') {
      if (this.#lacksTheId()) throw clock.poll();
      this.#phase = 'for its siblings';
      throw clock.task();
    }
    this.#phase = 'over';
    return this.#record.contributorsOf(this.#slot);
  }

  #listenForTheId(): void {
    if (this.#missingId === undefined) return;
    const record = this.#record;
    const soFar = [...record.registry.read(this.#slot), ...record.contributorsOf(this.#slot)];
    for (const { options } of soFar) this.noteId(options.id);
    record.slot(this.#slot).idWaits.add(this);
  }

  async #waitATask(): Promise<void> {
    const record = this.#record;
    const timers = await record.clock.task();
    // A resumed render would not see a contributor that has finished in the prerender.
    const wouldLoseSome =
      timers === 'timers do not run' &&
      !record.contributorsOf(this.#slot).every((each) => each.isKeptPending);
    if (wouldLoseSome) this.#phase = 'over';
    record.clock.wake();
  }

  #lacksTheId(): boolean {
    const { comparer } = this.#record.store;
    if (this.#idsToCompare.splice(0).some((id) => comparer.equals(id, this.#missingId))) {
      this.#missingId = undefined;
    }
    return this.#missingId !== undefined && performance.now() < this.#deadline;
  }
}
