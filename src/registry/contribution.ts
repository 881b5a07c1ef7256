import { isNumber } from '../collections/checked-number.js';
import type { EntryHandle } from '../collections/sorted-multi-map.js';
import { checkSlotName } from './define-slot.js';
import type { ContributionOptions, RenderCallback } from './types.js';

/** A callback whose props are known only to its slot's type. */
export type Render = RenderCallback<never> | null;

/** Shows one contribution in one outlet. */
export interface View {
  /** Called when the contribution has a new callback. */
  refresh(): void;
}

/** The registry's record of a contribution. It changes only when React commits. */
export interface Contribution {
  readonly slot: string;
  readonly key: string;
  /** Orders equals. Unique within a registry. */
  arrival: number;
  /** Whether it came from `registry.add`, as opposed to a component. */
  readonly isStatic: boolean;
  render: Render;
  options: Readonly<ContributionOptions>;
  /** Its entry in the slot's multimap, while it is registered. */
  handle: EntryHandle<number, Contribution> | undefined;
  views: Set<View> | undefined;
  /** Its React element, which outlets cache here so that React can skip it. */
  element: unknown;
}

export const NO_OPTIONS: ContributionOptions<never> = {};

export function createContribution(
  slot: string,
  key: string,
  arrival: number,
  isStatic: boolean,
  render: Render = null,
  options: ContributionOptions = NO_OPTIONS,
): Contribution {
  return {
    slot,
    key,
    arrival,
    isStatic,
    render,
    options,
    handle: undefined,
    views: undefined,
    element: undefined,
  };
}

/** Any falsy value but `undefined` disables, as in `enabled={items.length}`. */
export function isEnabled({ enabled = true }: ContributionOptions): boolean {
  return !!enabled;
}

/** The id that the options anchor to, or `undefined`. */
export function anchorOf({ before, after }: ContributionOptions): unknown {
  return before === undefined ? after : before;
}

export function slotError(slot: string, problem: string): Error {
  return new Error(`Slot "${slot}": ${problem}`);
}

function checkNumber(slot: string, name: string, value: unknown): void {
  if (value === undefined || isNumber(value)) return;
  const found = value !== value ? 'NaN' : `of type ${typeof value}`;
  throw slotError(slot, `\`${name}\` is ${found}. Pass a number, or leave it out.`);
}

/** Throws if a contribution has to be refused. */
export function checkContribution(
  slot: string,
  render: unknown,
  options: ContributionOptions,
): void {
  checkSlotName(slot);
  if (render !== null && typeof render !== 'function') {
    throw slotError(slot, `\`render\` is of type ${typeof render}. Pass a function, or null.`);
  }
  checkNumber(slot, 'order', options.order);
  checkNumber(slot, 'priority', options.priority);
  if (options.before !== undefined && options.after !== undefined) {
    throw slotError(slot, 'both `before` and `after` are set. Keep one.');
  }
}
