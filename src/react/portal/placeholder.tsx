'use client';

import { Component, useContext, useRef, type ReactElement, type ReactNode } from 'react';
import { slotError } from '../../registry/check-contribution.js';
import type { RenderCallback } from '../../registry/types.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { OUTLET_CONTEXT, type CallContext, type Replaced } from '../outlet/attempt.js';
import type { Offer, PortalDock } from './portal-dock.js';

const NO_BOX = { display: 'contents' };

/** What a `PortalFill` contributes: a placeholder in each outlet, which offers itself to the dock. */
export function placeholdersFor(dock: PortalDock): RenderCallback<object> {
  return function renderPlaceholder(props, callContext) {
    const { replaced, [OUTLET_CONTEXT]: context } = callContext as CallContext;
    return (
      <Placeholder dock={dock} context={context} props={props} replaced={replaced as Replaced} />
    );
  };
}

function notInTheDom(slot: string): Error {
  return slotError(slot, 'a PortalFill needs an outlet that renders to the DOM. Use Fill here.');
}

function Placeholder({
  dock,
  context,
  props,
  replaced,
}: Omit<Offer, 'outlet'> & { dock: PortalDock }): ReactElement {
  const outlet = useContext(context)!;
  const ref = useRef<HTMLElement>(null);
  useCommitEffect(() => {
    if (typeof ref.current?.cloneNode !== 'function') throw notInTheDom(outlet.name);
    dock.offer(ref.current, { outlet, context, props, replaced });
  }, [dock, outlet, context, props, replaced]);
  // Apart from the offer, so that new props do not move the container away and back.
  useCommitEffect(() => {
    const placeholder = ref.current!;
    return () => dock.withdraw(placeholder);
  }, [dock]);
  return (
    <SpanBoundary slot={outlet.name}>
      <span ref={ref} style={NO_BOX} />
    </SpanBoundary>
  );
}

/** Some renderers refuse a `<span>` outright, in words that do not name the fix. */
class SpanBoundary extends Component<
  { slot: string; children: ReactNode },
  { isRefused: boolean }
> {
  override state = { isRefused: false };

  static getDerivedStateFromError(): object {
    return { isRefused: true };
  }

  override render(): ReactNode {
    if (this.state.isRefused) throw notInTheDom(this.props.slot);
    return this.props.children;
  }
}
