import {
  copyOptions,
  createContribution,
  type Contribution,
  type Options,
  type Render,
} from '../../registry/contribution.js';
import type { ContributionOptions } from '../../registry/types.js';
import { Suspend } from '../lifecycle/suspend.js';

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
 * A contribution as it first rendered. No one can tell the browser that the last outlet has
 * hydrated, so there it lets go of its closures by steps, and an outlet can do without them.
 */
export class Recording {
  readonly key: string;
  readonly isStatic: boolean;
  /** All of the options but `meta`. */
  readonly options: ContributionOptions;
  /** Whether its contributor is pending on the server too, for as long as an outlet waits. */
  lingers = false;
  readonly #hasContent: boolean;
  #live: Reference<Contribution>;
  #closures: Reference<Closures>;
  /** Holds the closures for as long as the live contribution lasts. */
  #keeper: WeakMap<Contribution, Closures> | undefined;

  constructor(live: Contribution, render: Render, options: Options) {
    this.key = live.key;
    this.isStatic = live.isStatic;
    this.options = { ...copyOptions(options), meta: undefined };
    this.#hasContent = !!render;
    this.#live = strongly(live);
    this.#closures = strongly({ render, when: options.when, meta: options.meta });
  }

  /** The contribution that the store holds, unless it has gone and been collected. */
  get live(): Contribution | undefined {
    return this.#live.deref();
  }

  /** From now on, the closures go when the contribution does. */
  loosen(): void {
    const { live } = this;
    const closures = this.#closures.deref();
    if (!live || !closures) return;
    this.#keeper = new WeakMap([[live, closures]]);
    this.#live = new WeakRef(live);
    this.#closures = new WeakRef(closures);
  }

  /** From now on, the closures may go at any time. */
  release(): void {
    if (this.live) this.#keeper?.delete(this.live);
  }

  toContribution(slot: string, arrival: number): Contribution {
    const { render, when, meta } = this.#closures.deref() ?? this.#makeDo();
    return {
      ...createContribution(slot, this.key, arrival, this.isStatic),
      status: 'served',
      render,
      when,
      options: { ...this.options, meta },
    };
  }

  /** Without its first callback, the latest is the best guess. One that has gone keeps its HTML. */
  #makeDo(): Closures {
    const { live } = this;
    const render = this.#hasContent ? (live?.render ?? Suspend) : null;
    return { render, when: live?.when, meta: live?.options.meta };
  }
}
