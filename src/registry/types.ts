import type { ReactNode } from 'react';

/** The second argument of a render callback. */
export interface RenderContext {
  /** The element of the next contribution in line for the same `id`, or `null`. Render it to wrap it. */
  replaced: ReactNode;
}

/** A contribution: given an outlet's `props`, it returns what to show there. */
export type RenderCallback<Props> = (props: Props, context: RenderContext) => ReactNode;

/** Where a contribution stands, and what it tells the outlet. Inline literals are fine. */
export interface ContributionOptions<Meta = unknown> {
  /**
   * Lower comes first, and equals stand in order of arrival. Any number but NaN.
   * @default 0
   */
  order?: number | undefined;
  /**
   * `false` withdraws the contribution, and keeps its place among equals for when it returns.
   * @default true
   */
  enabled?: boolean | undefined;
  /** Any value but `undefined`. Of the contributions with equal ids, one is shown. */
  id?: unknown;
  /**
   * Who wins an id: the highest, then the earliest.
   * @default 0
   */
  priority?: number | undefined;
  /** The id of the contribution to stand directly before. Not together with `after`. */
  before?: unknown;
  /** The id of the contribution to stand directly after. Not together with `before`. */
  after?: unknown;
  /** Data for the outlet, such as a tab's title. */
  meta?: Meta | undefined;
}

/** A contribution that is shown. */
export interface SlotEntry<Meta = unknown> {
  /** Unique in the slot, and the same for as long as the contribution lives. */
  readonly key: string;
  /** The contribution's `id`, if it has one. */
  readonly id: unknown;
  /** The `order` in effect, which a replacement can inherit. */
  readonly order: number;
  /** The contribution's `meta`, if it has any. */
  readonly meta: Meta | undefined;
}
