import type { Contribution, Options, Render, StoredOptions } from '../../../protocol/store.js';
import { Suspend } from '../../../react/lifecycle/suspend.js';
import { copyOptions, createContribution } from '../../../store/contribution.js';

declare module '../../../protocol/store.js' {
  interface Contribution {
    /** Whether this is a copy, which stands for what the server's HTML holds. */
    isInHtml?: boolean;
    /** Keeps them from being collected. Each provider that shares its registry may add some. */
    firstClosures?: Closures[];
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
 * so there this keeps the user's first closures for as long as the contribution lasts.
 */
export class RecordedContribution {
  readonly key: string;
  readonly fromRegistry: boolean;
  /** All of the options but `meta`. */
  readonly options: StoredOptions;
  /** Whether its contributor is pending on the server too, for as long as an outlet waits. */
  isKeptPending = false;
  /** Whether its contributor has a `Marker` in the HTML. */
  hasMarker = false;
  /** The plugins whose boundaries are around its own plugin's. */
  outerPlugins: readonly string[] | undefined;
  /** It outlasts the contribution, which is collected if it is removed or if React discards it. */
  #wasCommitted = false;
  readonly #plugin: string | undefined;
  readonly #hasContent: boolean;
  #live: Reference<Contribution>;
  #closures: Reference<Closures>;

  constructor(live: Contribution, render: Render, options: Options) {
    this.key = live.key;
    this.fromRegistry = live.fromRegistry;
    this.options = copyOptions(options);
    this.options.meta = undefined;
    this.#plugin = live.plugin;
    this.#hasContent = !!render;
    this.#live = strongly(live);
    this.#closures = strongly({ render, when: options.when, meta: options.meta });
  }

  /** The contribution that the store holds, unless it has gone and been collected. */
  get live(): Contribution | undefined {
    return this.#live.deref();
  }

  /** Whether its contributor has committed, as opposed to having only rendered. */
  get hasCommitted(): boolean {
    return this.live ? this.live.status !== 'new' : this.#wasCommitted;
  }

  /** Returns what to call when its contributor unmounts. */
  mount(): () => void {
    this.#wasCommitted = true;
    return () => {
      if (this.live) this.live.firstClosures = undefined;
    };
  }

  get hasGone(): boolean {
    return (this.live?.status ?? 'removed') === 'removed';
  }

  /** From now on, the closures go when the contribution does. */
  holdWeakly(): void {
    const { live } = this;
    const closures = this.#closures.deref();
    if (!live || !closures || this.#live instanceof WeakRef) return;
    live.firstClosures = [...(live.firstClosures ?? []), closures];
    this.#live = new WeakRef(live);
    this.#closures = new WeakRef(closures);
  }

  toContribution(slot: string, sequence: number): Contribution {
    const { render, when, meta } = this.#closures.deref() ?? this.#withoutClosures();
    const copy = createContribution(slot, this.key, sequence, this.fromRegistry, this.#plugin);
    copy.isInHtml = true;
    copy.isStandIn = this.live?.isStandIn;
    copy.render = render;
    copy.when = when;
    copy.options = meta === undefined ? this.options : { ...this.options, meta };
    return copy;
  }

  /** One that has gone keeps its HTML until the outlet has hydrated. */
  #withoutClosures(): Closures {
    return { render: this.#hasContent ? Suspend : null, when: undefined, meta: undefined };
  }
}
