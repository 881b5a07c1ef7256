'use client';

import {
  Component,
  useEffect,
  useInsertionEffect,
  useRef,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { OutletContext } from '../../protocol/host.js';
import type { RenderCallback } from '../../protocol/public-types.js';
import { OUTLET } from '../../protocol/symbols.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { slotError } from '../../store/check-contribution.js';
import type { PortalContainer, PortalTarget } from './portal-container.js';
import { endMoves, placeholders, startMoves } from './scroll.js';

const NO_BOX = { display: 'contents' };

/** What a `PortalFill` contributes: a placeholder in each outlet, for its container to move into. */
export function placeholdersFor(container: PortalContainer, slot: string): RenderCallback<object> {
  return function renderPlaceholder(props, context) {
    const { replaced, [OUTLET]: outlet } = context as OutletContext;
    return <Placeholder {...{ container, outlet, slot, props, replaced }} />;
  };
}

function notInTheDom(slot: string): Error {
  return slotError(slot, 'a PortalFill needs an outlet that renders to the DOM. Use Fill here.');
}

function Placeholder(own: PortalTarget & { container: PortalContainer }): ReactElement {
  const { container, outlet, slot, props, replaced } = own;
  const ref = useRef<HTMLElement>(null);
  const isUnmounting = useRef(false);
  useInsertionEffect(() => {
    isUnmounting.current = false;
    return () => void (isUnmounting.current = true);
  }, []);
  useCommitEffect(() => {
    if (typeof ref.current?.cloneNode !== 'function') throw notInTheDom(slot);
    startMoves();
    container.setTarget(ref.current, { outlet, slot, props, replaced });
  }, [container, outlet, slot, props, replaced]);
  // A separate effect, so that new props do not move the container away and back.
  useCommitEffect(() => {
    const placeholder = ref.current!;
    placeholders.add(placeholder);
    return () => {
      if (isUnmounting.current) startMoves();
      placeholders.delete(placeholder);
      container.removeTarget(placeholder, isUnmounting.current);
    };
  }, [container]);
  useEffect(() => {
    endMoves();
    return endMoves;
  });
  useEffect(() => () => container.checkForOutlets(), [container]);
  return (
    <SpanBoundary slot={slot}>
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
