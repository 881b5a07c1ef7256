import { ALREADY_SETTLED, POLL_MS } from '../limits.js';
import { afterATask } from './event-loop.js';

/** What a component throws, one after another, to have React come back to it later. */
export type Pause = Iterator<object> & Iterable<object>;

/** Suspends on the pause's next step, or returns if it has none left. */
export function suspendDuring(pause: Pause): void {
  const { done, value } = pause.next();
  if (!done) throw value;
}

/** The pauses of one server render. Its outlets share them, so that many cost as little as one. */
export class ServerClock {
  #task: ReturnType<typeof afterATask> | undefined;
  #poll: { promise: Promise<void>; end(): void } | undefined;

  /** Whether React has yet to yield since the provider rendered. `renderToString` never does. */
  isFirstPass = true;
  /** It rises for as long as something is in a brief pause. */
  progress = 0;

  constructor() {
    void Promise.resolve().then(() => {
      this.isFirstPass = false;
    });
  }

  /**
   * React retries this once it has rendered all else that is ready, with no timer. Within one pass
   * that is safe only while the provider holds the shell, and so only in the first.
   */
  afterWhatIsReady(): object {
    return this.isFirstPass ? ALREADY_SETTLED : Promise.resolve();
  }

  /** Until the rest of the page that is ready has rendered. */
  *briefPause(): Pause {
    this.progress++;
    if (!this.isFirstPass) yield this.afterWhatIsReady();
    yield* this.untilLastInPass();
  }

  /**
   * Lets the other work of this pass go first, and then the fallbacks that it queues. The shell may
   * be sent after any of those. Before 19.3, that breaks the stream if a new boundary has suspended
   * and its fallback has yet to render.
   */
  *untilLastInPass(): Pause {
    this.progress++;
    yield ALREADY_SETTLED;
    this.progress++;
    yield ALREADY_SETTLED;
    this.progress++;
  }

  /** Ends a task from now. */
  task(): ReturnType<typeof afterATask> {
    if (this.#task) return this.#task;
    this.#task = afterATask();
    // An outlet that begins later needs a whole task of its own.
    void Promise.resolve().then(() => {
      this.#task = undefined;
    });
    return this.#task;
  }

  /** Ends shortly, or at the next `wake`. */
  poll(): Promise<void> {
    if (this.#poll) return this.#poll.promise;
    let end!: () => void;
    const promise = new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.wake(), POLL_MS);
      end = () => {
        clearTimeout(timer);
        resolve();
      };
    });
    this.#poll = { promise, end };
    return promise;
  }

  wake(): void {
    this.#poll?.end();
    this.#poll = undefined;
  }
}
