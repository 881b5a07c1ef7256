import type { ContributionOptions } from '../protocol/public-types.js';
import type { Options } from '../protocol/store.js';
import { isNumber } from '../values/collections/checked-number.js';
import { checkSlotName } from './define-slot.js';

export function slotError(slot: string, problem: string): Error {
  return new Error(`Slot "${slot}": ${problem}`);
}

/** Says that an option has the wrong type, and what to pass in its place. */
export function wrongType(name: string, value: unknown, wanted: string): string {
  const found = value === null || Number.isNaN(value) ? String(value) : `of type ${typeof value}`;
  return `\`${name}\` is ${found}. Pass ${wanted}.`;
}

function numberProblem(name: string, value: unknown): string | undefined {
  if (value === undefined || isNumber(value)) return undefined;
  return wrongType(name, value, 'a number, or leave it out');
}

/** What is wrong with the position that a contribution or an override names, if anything. */
export function positionProblem({ order, before, after }: ContributionOptions): string | undefined {
  if (before != null && after != null) {
    return 'both `before` and `after` are set. Keep one.';
  }
  return numberProblem('order', order);
}

export function checkOptions(slot: string, options: Options): void {
  checkSlotName(slot);
  const { when, priority } = options;
  if (when !== undefined && typeof when !== 'function') {
    throw slotError(slot, wrongType('when', when, 'a function, or use `enabled`'));
  }
  const problem = positionProblem(options) ?? numberProblem('priority', priority);
  if (problem) throw slotError(slot, problem);
}

export function checkRender(slot: string, render: unknown): void {
  if (render !== null && typeof render !== 'function') {
    throw slotError(slot, wrongType('render', render, 'a function, or null'));
  }
}

/** `Fill` takes `slot` and `Slot` takes `name`, which is easy to mix up. Development only. */
export function checkPropName(
  component: string,
  props: object,
  right: string,
  wrong: string,
): void {
  const { [right]: rightValue, [wrong]: slot } = props as Record<string, unknown>;
  if (rightValue !== undefined || typeof slot !== 'string') return;
  throw slotError(slot, `<${component}> has no \`${wrong}\` prop. Write ${right}="${slot}".`);
}
