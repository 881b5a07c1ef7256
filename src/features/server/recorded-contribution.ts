import {
  copyOptions,
  createContribution,
  type Contribution,
  type Options,
  type Render,
} from '../../registry/contribution.js';
import type { ContributionOptions } from '../../registry/types.js';
import { Suspend } from '../../react/lifecycle/suspend.js';

declare module '../../registry/contribution.js' {
  interface Contribution {
    /** Whether this is a copy, which stands for what the server's HTML holds. */
    readonly isInHtml?: boolean;
  }
}

/** The parts of a contribution that can hold on to a user's closures. */
interface Closures {
  render: Render;
  when: Options['when'];
  meta: unknown;
}

interface Reference<Value> {
  deref(): Value | undefined;
}

const strongly = <Value>(value: Value): Reference<Value> => ({ deref: () => value });

/**
 * A contribution as it first rendered. The browser cannot know when the last outlet has hydrated,
 * so there this lets go of the user's closures in two steps, and an outlet can do without them.
 */
export class RecordedContribution {
  readonly key: string;
  readonly fromRegistry: boolean;
  /** All of the options but `meta`. */
  readonly options: ContributionOptions;
  /** Whether its contributor is pending on the server too, for as long as an outlet waits. */
  isKeptPending = false;
  readonly #plugin: string | undefined;
  readonly #hasContent: boolean;
  #live: Reference<Contribution>;
  #closures: Reference<Closures>;
  /** Holds the closures for as long as the live contribution lasts. */
  #closuresByContribution: WeakMap<Contribution, Closures> | undefined;

  constructor(live: Contribution, render: Render, options: Options) {
    this.key = live.key;
    this.fromRegistry = live.fromRegistry;
    this.options = { ...copyOptions(options), meta: undefined };
    this.#plugin = live.plugin;
    this.#hasContent = !!render;
    this.#live = strongly(live);
    this.#closures = strongly({ render, when: options.when, meta: options.meta });
  }

  /** The contribution that the store holds, unless it has gone and been collected. */
  get live(): Contribution | undefined {
    return this.#live.deref();
  }

  /** From now on, the closures go when the contribution does. */
  holdWeakly(): void {
    const { live } = this;
    const closures = this.#closures.deref();
    if (!live || !closures) return;
    this.#closuresByContribution = new WeakMap([[live, closures]]);
    this.#live = new WeakRef(live);
    this.#closures = new WeakRef(closures);
  }

  /** From now on, the closures may go at any time. */
  release(): void {
    if (this.live) this.#closuresByContribution?.delete(this.live);
  }

  toContribution(slot: string, sequence: number): Contribution {
    const { render, when, meta } = this.#closures.deref() ?? this.#latestClosures();
    return {
      ...createContribution(slot, this.key, sequence, this.fromRegistry, this.#plugin),
      isInHtml: true,
      render,
      when,
      options: { ...this.options, meta },
    };
  }

  /** Without its first callback, the latest is the best guess. One that has gone keeps its HTML. */
  #latestClosures(): Closures {
    const { live } = this;
    const render = this.#hasContent ? (live?.render ?? Suspend) : null;
    return { render, when: live?.when, meta: live?.options.meta };
  }
}
