'use client';

import { isValidElement, type ReactNode } from 'react';
import type { Feature, Plan } from '../../react/seam.js';
import { ContributionView } from '../../react/view/contribution-view.js';
import { warnOnce } from '../../shared/warn-once.js';

/** The values of the options that the node may put straight into its parent. */
function optionsIn(node: ReactNode): string[] {
  if (Array.isArray(node)) return node.flatMap(optionsIn);
  if (!isValidElement<{ value?: unknown; children?: ReactNode }>(node)) return [];
  const { value, children } = node.props;
  if (node.type === 'option') return [String(value ?? children)];
  return typeof node.type !== 'string' || node.type === 'optgroup' ? optionsIn(children) : [];
}

function contentOf({ settings }: Plan): ReactNode {
  return [...settings.outlet.followers].map(
    (view) => view instanceof ContributionView && view.attempts.committed?.output,
  );
}

function warnIfInSelect({ settings }: Plan, values: string[]): void {
  if (values.length === 0) return;
  // A `<datalist>` has options too, and no value to miss.
  const inSelects = globalThis.document?.querySelectorAll<HTMLOptionElement>('select option') ?? [];
  if (![...inSelects].some(({ value }) => values.includes(value))) return;
  warnOnce(
    settings.outlet,
    `Slot "${settings.slot}": its options came after the <select> around the outlet had rendered, ` +
      'so that misses its `value` or `defaultValue`. Render the <select> inside the ' +
      "outlet's child function.",
  );
}

/** In development, warns of an outlet that adds options to a `<select>` which is already there. */
export const selectWarning: Feature = (next) => ({
  usePlan(plan, last) {
    next.usePlan(plan, last);
    if (!last || plan.groups.length <= last.groups.length) return;
    const { layOut } = plan;
    let laidOut: ReactNode;
    if (layOut) plan.layOut = (entries) => (laidOut = layOut(entries));
    plan.effects.push(() => warnIfInSelect(plan, optionsIn(layOut ? laidOut : contentOf(plan))));
  },
});
