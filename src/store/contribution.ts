import type { ContributionOptions } from '../protocol/public-types.js';
import type { Contribution } from '../protocol/store.js';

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
