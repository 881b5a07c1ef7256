import { LoopSearch, type Loop, type RenderRequest } from './loop-search.js';

/** Updates of slots in one chain, after which it counts as a loop. The manual states this. */
const MAX_UPDATES = 1000;

// React throws once 52 commits in a row have each left more work. The rest is for those that came
// before the count began, and those that the app makes after the gate has closed.
const MAX_COMMITS = 46;
/** A chain that keeps returning to one slot may be long, so it leaves the app more room. */
const MAX_COMMITS_OF_ONE_SLOT = 40;
const COMMITS_TO_PASS_A_SLOT = 4;

/** A chain can also run across tasks, with two commits in each. So every so often, one is counted. */
const UPDATES_BETWEEN_COUNTS = 8;

/** One for what the last commit asked for, and one for the effects of the provider and of that. */
const QUIET_COMMITS_TO_SETTLE = 2;
/** A chain can pass through a few commits of the app's own between two updates. */
const QUIET_COMMITS_TO_END = 4;

/** The component that renders nothing, and commits so that the gate can count React's commits. */
export interface CommitCounter {
  commit(): void;
  /** Has `reopen` called once React has nothing urgent left to do. */
  commitWhenIdle(): void;
}

/**
 * Every render that a slot asks for passes here. Each is a nested update, of which React allows 50
 * in a row. So near that limit, renders wait until React has started its count again.
 *
 * | Phase      | Goes to                                                                    |
 * | ---------- | -------------------------------------------------------------------------- |
 * | `idle`     | `counting`, when updates follow each other or something waits for their end |
 * | `counting` | `closed` near React's limit, or `idle` after some quiet commits             |
 * | `closed`   | `counting`, once a commit has left no work                                  |
 */
export class UpdateGate {
  /** Present once the chain has passed its limit. */
  loopSearch: LoopSearch | undefined;
  readonly #onLoop: (loop: Loop) => void;
  readonly #queue = new Map<() => void, RenderRequest>();
  readonly #waiting = new Set<() => void>();
  /** The commit in which each slot first asked for a render, since the count began. */
  readonly #firstCommits = new Map<string, number>();
  /** Present while the provider is mounted, and not hidden. */
  #counter: CommitCounter | undefined;
  #phase: 'idle' | 'counting' | 'closed' = 'idle';
  #commits = 0;
  /** Since the gate last became idle. An update is all the requests between two renders. */
  #updates = 0;
  #updatesInTask = 0;
  #hasRendered = true;
  #isQuiet = true;
  #quietCommits = 0;
  #revision = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #hasTimerFired = false;

  constructor(onLoop: (loop: Loop) => void) {
    this.#onLoop = onLoop;
  }

  get isClosed(): boolean {
    return this.#phase === 'closed';
  }

  /**
   * Calls `render` now and returns `true`, or else queues it once.
   *
   * @param reader The plugin that reads the slot, if the render is for that.
   */
  request(slot: string, render: () => void, reader?: string): boolean {
    this.#isQuiet = false;
    if (this.#hasRendered) this.#noteUpdate();
    if (this.#phase === 'counting' && this.#commits + 1 >= this.#limitFor(slot)) this.#close();
    const passes = !this.loopSearch?.holdsBack({ slot, reader }) && !this.isClosed;
    if (passes) render();
    else this.#queue.set(render, { slot, reader });
    return passes;
  }

  /** Calls back once updates have stopped following each other. Returns how to cancel that. */
  wait(callback: () => void): () => void {
    this.#isQuiet = false;
    this.#waiting.add(callback);
    if (this.#phase === 'idle') this.#startCounting(this.#updatesInTask);
    return () => void this.#waiting.delete(callback);
  }

  noteRender(): void {
    this.#hasRendered = true;
    // New props can travel through portals and outlets with no change to the store.
    if (this.#waiting.size > 0) this.#isQuiet = false;
  }

  /** Returns what to call when the provider is hidden or unmounts. */
  attach(counter: CommitCounter): () => void {
    this.#counter = counter;
    if (this.#waiting.size > 0) this.#startCounting(0);
    return () => {
      this.#counter = undefined;
      this.loopSearch = undefined;
      this.#endChain();
    };
  }

  /** Called by the counter, after the layout effects of all else in the provider. */
  noteCommit(revision: number): void {
    if (this.isClosed && this.#hasTimerFired) this.#setTimer(() => this.reopen());
    if (this.#phase !== 'counting') return;
    const isStoreQuiet = this.#waiting.size === 0 || revision === this.#revision;
    this.#quietCommits = this.#isQuiet && isStoreQuiet ? this.#quietCommits + 1 : 0;
    this.#revision = revision;
    this.#isQuiet = true;
    this.#commits++;

    const hasEnded = this.#quietCommits >= QUIET_COMMITS_TO_END;
    if (hasEnded && this.loopSearch && !this.loopSearch.hasPaused) {
      this.loopSearch.hasPaused = true;
      return this.#close();
    }
    if (this.loopSearch && (hasEnded || !this.loopSearch.continues())) return this.#endLoop();
    if (hasEnded) return this.#endChain();
    if (this.#updates > MAX_UPDATES) this.loopSearch ??= new LoopSearch();
    if (this.#quietCommits >= QUIET_COMMITS_TO_SETTLE) this.#endWaits();
    if (this.#commits >= MAX_COMMITS) this.#close();
    else this.#counter!.commit();
  }

  reopen(): void {
    if (!this.isClosed) return;
    this.#startCounting(0);
    this.#flush();
  }

  #noteUpdate(): void {
    this.#hasRendered = false;
    this.#updates++;
    if (this.#updatesInTask++ === 0) void Promise.resolve().then(() => (this.#updatesInTask = 0));
    // Again, because the counter's last render may have been asked for in a transition.
    if (this.#phase === 'counting') this.#counter!.commit();
    if (this.#phase !== 'idle') return;
    if (this.#updatesInTask > 1) this.#startCounting(this.#updatesInTask);
    else if (this.#updates >= UPDATES_BETWEEN_COUNTS) this.#startCounting(2 * this.#updates);
  }

  #limitFor(slot: string): number {
    const first = this.#firstCommits.get(slot) ?? this.#commits;
    this.#firstCommits.set(slot, first);
    return this.#commits - first > COMMITS_TO_PASS_A_SLOT ? MAX_COMMITS_OF_ONE_SLOT : MAX_COMMITS;
  }

  #startCounting(commitsSoFar: number): void {
    if (!this.#counter) return;
    this.#enter('counting');
    this.#commits = commitsSoFar;
    this.#isQuiet = false;
    this.#counter.commit();
  }

  /**
   * React starts its count again only in a commit that leaves no work. It renders a deferred value only
   * after such a commit, also under `act`. But the app's own transitions can hold that one up, so a
   * timer makes such a commit too, and a second timer follows it.
   */
  #close(): void {
    if (this.isClosed) return;
    const counter = this.#counter!;
    this.#enter('closed');
    counter.commitWhenIdle();
    this.#setTimer(() => {
      this.#hasTimerFired = true;
      counter.commit();
    });
  }

  #endWaits(): void {
    for (const callback of [...this.#waiting]) {
      if (this.#waiting.delete(callback)) callback();
    }
  }

  /** What was held back renders after a pause, because a crash needs many commits of its own. */
  #endLoop(): void {
    const loop = this.loopSearch!.conclude();
    this.loopSearch = undefined;
    this.#updates = 0;
    this.#close();
    if (!loop) return;
    for (const [render, { slot }] of this.#queue) {
      if (loop.through === 'a slot' && slot === loop.slot) this.#queue.delete(render);
    }
    this.#onLoop(loop);
  }

  #endChain(): void {
    this.#enter('idle');
    this.#updates = 0;
    this.#updatesInTask = 0;
    this.#flush();
  }

  #flush(): void {
    const requests = [...this.#queue];
    this.#queue.clear();
    for (const [render, { slot, reader }] of requests) this.request(slot, render, reader);
  }

  #enter(phase: 'idle' | 'counting' | 'closed'): void {
    this.#phase = phase;
    this.#firstCommits.clear();
    this.#hasTimerFired = false;
    clearTimeout(this.#timer);
  }

  #setTimer(callback: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(callback);
  }
}
