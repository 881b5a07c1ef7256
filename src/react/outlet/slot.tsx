'use client';

import { useContext, useState, type ReactElement } from 'react';
import { ScopeContext, useScope } from '../provider/scope.js';
import { WaitingOutlet } from '../server/waiting-outlet.js';
import { OutletContext } from './outlet-context.js';
import { Outlet, type OutletProps } from './outlet.js';
import type { SlotProps } from './types.js';

/**
 * The outlet: shows a slot's contributions in order, and adds no DOM element.
 *
 * @example
 * <Slot name={Toolbar} props={{ doc }} fallback="No tools" />
 */
export function Slot<Props = object, Meta = unknown>(props: SlotProps<Props, Meta>): ReactElement {
  const { streams, server, treeOrders } = useScope('Slot', props.name);
  const outer = useContext(OutletContext)?.instance.nesting;
  const [outerServed] = useState(() => outer?.servedOf(props.name));
  // An outlet inside another of its slot has nothing more to wait for.
  if (!streams || outerServed) return <Outlet {...(props as SlotProps)} served={outerServed} />;
  return (
    <WaitingOutlet
      record={server!}
      props={props as SlotProps}
      Outlet={Outlet}
      InterimOutlet={InterimOutlet}
      adoptsOrder={!treeOrders}
    />
  );
}

/** Contributors in here never hydrate, so they must not record themselves. */
function InterimOutlet(props: OutletProps): ReactElement {
  const scope = useScope('Slot', props.name);
  return (
    <ScopeContext.Provider value={{ ...scope, streams: false, depth: scope.depth + 1 }}>
      <Outlet {...props} />
    </ScopeContext.Provider>
  );
}
