import { afterATask } from './pauses.js';

/** React does not say when a request is aborted. It stops asking, and so the polling stops too. */
const POLL_MS = 10;

/** React retries what throws this as soon as its current pass ends, even in `renderToString`. */
const ALREADY_SETTLED = { then: (resume: () => void): void => resume() };

/** The pauses of one server render. Its outlets share them, so that many cost as little as one. */
export class ServerClock {
  #task: ReturnType<typeof afterATask> | undefined;
  #poll: { promise: Promise<void>; end(): void } | undefined;

  /** `holdShell` waits for as long as this keeps rising. */
  holdRequests = 0;

  /** To be thrown. React retries once it has rendered all else that is ready, with no timer. */
  suspendBriefly(): typeof ALREADY_SETTLED {
    this.holdRequests++;
    return ALREADY_SETTLED;
  }

  /**
   * Returns a function that suspends briefly on its first calls. Twice lets the fallbacks around it
   * render first: before 19.3, React can break its stream if a boundary completes ahead of those.
   */
  createBriefPause(times: number = 2): () => void {
    let calls = 0;
    return () => {
      if (++calls <= times) throw this.suspendBriefly();
      // What renders next may have fallbacks of its own, which React gets to a round later.
      this.holdRequests++;
    };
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
