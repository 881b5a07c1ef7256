'use client';

import { useContext, useInsertionEffect, useState, type ReactElement } from 'react';
import { checkPropName, slotError } from '../../store/check-contribution.js';
import { useSlotReading } from '../entries/slot-reading.js';
import { CleanUpBoundary } from '../errors/clean-up-boundary.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useRerender } from '../lifecycle/use-rerender.js';
import type { Scope } from '../scope.js';
import type { OutletProps } from '../seam.js';
import { Nesting, NestingContext } from './nesting.js';
import { Outlet } from './outlet.js';
import { renderGroups } from './render-groups.js';
import { useOutletPlan } from './use-outlet-plan.js';

/** Reads the slot, plans what to show, and renders a view for each contribution in the plan. */
export function useOutlet(scope: Scope, outletProps: OutletProps): ReactElement {
  const { name, children } = outletProps;
  if (process.env.NODE_ENV !== 'production') checkPropName('Slot', outletProps, 'name', 'slot');
  if (children && typeof children !== 'function') {
    throw slotError(
      name,
      "the outlet's child is not a function. For default content, use `fallback`.",
    );
  }
  const outerNesting = useContext(NestingContext);
  const [, rerender] = useRerender();
  const [outlet] = useState(() => new Outlet(new Nesting(name, outerNesting), rerender));
  const { nesting, cleanUpBoundary } = outlet;
  const reading = useSlotReading(scope, name, outlet, outletProps);
  const plan = useOutletPlan(scope, outlet, outletProps, reading);
  const fallback = (plan.showsFallback || plan.showsFallbackToo) && outletProps.fallback;
  const isEmpty = plan.groups.length === 0;
  // A layout and its fallback share one place, so that one component can be both.
  const hasLayout = !!children;
  const content = isEmpty ? hasLayout && fallback : renderGroups(plan, outlet.elements);

  // Before the layout effects, in which contributors change the slot.
  useInsertionEffect(() => outlet.commit(plan));
  useCommitEffect(() => outlet.show(scope, name), [outlet, scope, name]);
  useCommitEffect(() => outlet.afterCommit(plan, reading));

  return (
    <NestingContext.Provider value={nesting}>
      <CleanUpBoundary ref={cleanUpBoundary} settings={plan.settings} hasLayout={hasLayout}>
        {content}
      </CleanUpBoundary>
      {!(isEmpty && hasLayout) && fallback}
      {plan.trailingNode}
    </NestingContext.Provider>
  );
}
