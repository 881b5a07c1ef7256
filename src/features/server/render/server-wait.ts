import type { OutletProps } from '../../../react/seam.js';
import { hasDocument } from '../../../shared/has-document.js';
import { slotError, wrongType } from '../../../store/check-contribution.js';
import { WAIT_TIMEOUT_MS } from '../limits.js';
import type { RecordedContribution } from '../record/recorded-contribution.js';
import { suspendDuring, type Pause } from '../record/server-clock.js';
import type { IdWait, ServerRecord } from '../record/server-record.js';

/** One outlet's wait on the server, while the rest of the page renders and records itself. */
export class ServerWait implements IdWait {
  readonly #record: ServerRecord;
  readonly #slot: string;
  /** The id to wait for, until it has been contributed. */
  #missingId: unknown;
  /** Compared on the next poll, so that a comparer's error is the outlet's and not a contributor's. */
  readonly #idsToCompare: unknown[] = [];
  readonly #deadline: number;
  readonly #briefPause: Pause;
  readonly #steps: Pause = this.#wait();
  /** The keys of the registry's contributions that have thrown in this outlet. */
  readonly failed = new Set<string>();
  isPrerender = false;
  #phase: 'not started' | 'waiting' | 'over' = 'not started';

  constructor(record: ServerRecord, props: OutletProps) {
    const { name, waitFor, waitTimeout = WAIT_TIMEOUT_MS } = props;
    if (typeof waitTimeout !== 'number' || !(waitTimeout >= 0)) {
      throw slotError(name, wrongType('waitTimeout', waitTimeout, 'milliseconds, from 0 up'));
    }
    this.#record = record;
    this.#slot = name;
    this.#missingId = waitFor ?? undefined;
    this.#briefPause = record.clock.briefPause();
    this.#deadline = performance.now() + waitTimeout;
  }

  /** Called as the outlet's fallback renders. Only a prerender does that before the content. */
  noteFallback(): void {
    if (this.#phase === 'not started') this.isPrerender = true;
  }

  get isPending(): boolean {
    return this.#phase !== 'over' && this.#lacksTheId();
  }

  noteId(id: unknown): void {
    if (id !== undefined && this.#missingId !== undefined) this.#idsToCompare.push(id);
  }

  /**
   * Called just above the outlet's Suspense boundary, so that the shell cannot be sent while that is
   * half made. With a `document` this may be hydration, which must not suspend here.
   */
  pauseAboveBoundary(): void {
    const { clock, mode } = this.#record;
    // Under `ssr` the first pass may be that of `renderToString`, which only a boundary lets wait.
    if (!hasDocument() && (mode === 'sync' || !clock.isFirstPass)) suspendDuring(this.#briefPause);
  }

  /** The contributors to put in the HTML. It suspends until the wait is over. */
  read(): RecordedContribution[] {
    suspendDuring(this.#steps);
    return this.#record.contributorsOf(this.#slot);
  }

  *#wait(): Pause {
    const { clock, mode } = this.#record;
    this.#phase = 'waiting';
    this.#listenForTheId();

    if (mode !== 'sync') yield this.#waitATask();
    // A prerender puts off the content of every boundary, so only the end of its pass has it all.
    else if (this.isPrerender) yield Promise.resolve();
    else yield* this.#briefPause;

    const waitsForTheId = this.isPending;
    while (this.isPending) yield clock.poll();
    this.#phase = 'over';
    // The id's siblings may come a moment after it.
    if (waitsForTheId) yield clock.task();
    if (waitsForTheId || mode !== 'sync') yield* clock.untilLastInPass();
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
