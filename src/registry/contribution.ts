import type { ConditionalOptions, ContributionOptions, RenderCallback } from './types.js';

/** A callback whose props are known only to its slot's type. */
export type Render = RenderCallback<never> | null;
export type Options = ConditionalOptions<never>;

/** Follows one contribution, for the changes that leave the rest of its slot as it is. */
export interface Watcher {
  /** Called when the contribution has a new callback, or its contributor is hidden or shown again. */
  refresh(): void;
  /** What has gone wrong with the contribution, for the inspector to show. */
  readonly problem?: string | undefined;
}

/** The record of a contribution. It changes only when React commits. */
export interface Contribution {
  readonly slot: string;
  readonly key: string;
  /** Whether it came from `registry.add`, as opposed to a component. */
  readonly fromRegistry: boolean;
  /** The name of the plugin that it is from, if any. */
  plugin?: string | undefined;
  /** Sorts contributions that have the same `order`. It is unique within a registry. */
  sequence: number;
  /** Only an `active` one is in its slot. Suspense or Activity makes it `contributorHidden`. */
  status: 'new' | 'active' | 'contributorHidden' | 'removed';
  render: Render;
  /** Kept apart from the options, because an inline one is new on every render. */
  when: Options['when'];
  options: Readonly<ContributionOptions>;
  readonly watchers: Set<Watcher>;
  /** In development, a stack that names its contributor. */
  origin?: { readonly stack?: string | undefined };
}

export const NO_OPTIONS: ContributionOptions<never> = {};

export function createContribution(
  slot: string,
  key: string,
  sequence: number,
  fromRegistry: boolean,
  plugin: string | undefined,
): Contribution {
  return {
    slot,
    key,
    fromRegistry,
    plugin,
    sequence,
    status: 'new',
    render: null,
    when: undefined,
    options: NO_OPTIONS,
    watchers: new Set(),
  };
}

export function copyOptions(options: ContributionOptions): ContributionOptions {
  const { order, enabled, id, priority, before, after, meta, inheritMeta } = options;
  return { order, enabled, id, priority, before, after, meta, inheritMeta };
}

/** Any falsy value but `undefined` disables, as in `enabled={items.length}`. */
export function isEnabled({ enabled = true }: ContributionOptions): boolean {
  return !!enabled;
}

export function isContributorHidden({ status }: Contribution): boolean {
  return status === 'contributorHidden';
}

/** Whether it is removed, disabled or empty. One whose contributor is hidden may yet return. */
export function hasLeftItsSlot({ status, options, render }: Contribution): boolean {
  return status === 'removed' || !isEnabled(options) || !render;
}

/** What names a contribution to `onError` and to an `errorFallback`. */
export interface ContributionInfo {
  slot: string;
  id: unknown;
  plugin?: string;
}

export function infoOf({ slot, options: { id }, plugin }: Contribution): ContributionInfo {
  return plugin === undefined ? { slot, id } : { slot, id, plugin };
}

/** The id that the options anchor to, or `undefined`. */
export function anchorOf({ before, after }: ContributionOptions): unknown {
  return before === undefined ? after : before;
}

export function hasPosition(options: ContributionOptions): boolean {
  return options.order !== undefined || anchorOf(options) !== undefined;
}

/** For numbers that are checked already, so that slots need not ship `naturalOrder`. */
export function ascending(a: number = 0, b: number = 0): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function byOrderThenSequence(a: Contribution, b: Contribution): number {
  return ascending(a.options.order, b.options.order) || a.sequence - b.sequence;
}
