import type { ContributionOptions } from '../protocol/public-types.js';
import type { Contribution, Options, StoredOptions } from '../protocol/store.js';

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

/** Only leaving `enabled` out means on. Any falsy value is off, as in `enabled={user?.isAdmin}`. */
export function isGivenAsEnabled(options: ContributionOptions): boolean {
  return !!options.enabled || !('enabled' in options);
}

/** The options as the store keeps them: `enabled` is a boolean, and `null` is no id. */
export function copyOptions(options: ContributionOptions): StoredOptions {
  const { order, id, priority, before, after, meta, inheritMeta } = options;
  return {
    order,
    enabled: isGivenAsEnabled(options),
    id: id ?? undefined,
    hasNullId: id === null,
    priority,
    before: before ?? undefined,
    after: after ?? undefined,
    meta,
    inheritMeta,
  };
}

/** Options that `copyOptions` turns into these again. */
export function asGiven({ options, when }: Contribution): Options {
  return {
    ...options,
    id: options.hasNullId ? null : options.id,
    enabled: isEnabled(options),
    when,
  };
}

/** For options that are stored. A store of 0.3.0 has `undefined` for the default. */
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
