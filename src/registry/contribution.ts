import type { ConditionalOptions, ContributionOptions, RenderCallback } from './types.js';

/** A callback whose props are known only to its slot's type. */
export type Render = RenderCallback<never> | null;
export type Options = ConditionalOptions<never>;

/** Follows one contribution, for the changes that leave the rest of its slot as it is. */
export interface Watcher {
  /** Called when the contribution has a new callback, is hidden, or is shown again. */
  refresh(): void;
  /** Whether it shows a fallback in the contribution's place. The inspector reads it. */
  readonly hasCrashed?: boolean;
}

/** The record of a contribution. It changes only when React commits. */
export interface Contribution {
  readonly slot: string;
  readonly key: string;
  /** Whether it came from `registry.add`, as opposed to a component. */
  readonly isStatic: boolean;
  /** Orders equals. Unique within a registry. */
  arrival: number;
  /**
   * Only a `live` one is in its slot. It is `hidden` while Suspense or Activity hides its
   * contributor. A `served` one is a copy that stands for what the server's HTML holds.
   */
  status: 'new' | 'live' | 'hidden' | 'gone' | 'served';
  render: Render;
  /** Apart from the options, because an inline one is new on every render. */
  when: Options['when'];
  options: Readonly<ContributionOptions>;
  watchers: Watcher[];
  /** In development, a stack that names its contributor. */
  origin?: { readonly stack?: string | undefined };
}

export const NO_OPTIONS: ContributionOptions<never> = {};

export function createContribution(
  slot: string,
  key: string,
  arrival: number,
  isStatic: boolean,
): Contribution {
  return {
    slot,
    key,
    isStatic,
    arrival,
    status: 'new',
    render: null,
    when: undefined,
    options: NO_OPTIONS,
    watchers: [],
  };
}

export function copyOptions(options: ContributionOptions): ContributionOptions {
  const { order, enabled, id, priority, before, after, meta } = options;
  return { order, enabled, id, priority, before, after, meta };
}

/** Any falsy value but `undefined` disables, as in `enabled={items.length}`. */
export function isEnabled({ enabled = true }: ContributionOptions): boolean {
  return !!enabled;
}

/** The id that the options anchor to, or `undefined`. */
export function anchorOf({ before, after }: ContributionOptions): unknown {
  return before === undefined ? after : before;
}

export function namesAPlace(options: ContributionOptions): boolean {
  return options.order !== undefined || anchorOf(options) !== undefined;
}

/** For numbers that are checked already, so that slots need not ship `naturalOrder`. */
export function ascending(a: number = 0, b: number = 0): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function byOrderThenArrival(a: Contribution, b: Contribution): number {
  return ascending(a.options.order, b.options.order) || a.arrival - b.arrival;
}

export function watch({ watchers }: Contribution, watcher: Watcher): void {
  watchers.push(watcher);
}

export function unwatch({ watchers }: Contribution, watcher: Watcher): void {
  const index = watchers.indexOf(watcher);
  if (index < 0) return;
  // Their order does not matter, so the last one fills the gap.
  const last = watchers.pop()!;
  if (last !== watcher) watchers[index] = last;
}
