'use client';

import { Component, type ErrorInfo, type ReactNode } from 'react';
import { infoOf } from '../../store/contribution.js';
import type { OutletSettings, UnmountListener, View } from '../seam.js';
import { CONTENT_NAME } from '../view/call.js';
import { escape, isEscaping, stackOf, type CatchState } from './caught-errors.js';

interface BoundaryProps {
  settings: OutletSettings;
  /** Whether the app's own components are between this and the views. */
  hasLayout: boolean;
  children: ReactNode;
}

/**
 * Catches what a contribution's effects throw as it is removed, when its own boundary is gone too.
 * React renders such an error right after the commit that removed it. Any other passes through.
 */
export class CleanUpBoundary
  extends Component<BoundaryProps, CatchState>
  implements UnmountListener
{
  override state: CatchState = { caught: undefined };
  /** The views that the last commit removed, if there are any. */
  #unmounted: Set<View> | undefined;
  /** The views that can have thrown in the running commit. */
  #suspects: Set<View> | undefined;

  static getDerivedStateFromError(error: unknown): CatchState {
    return { caught: { error } };
  }

  noteUnmount(view: View): void {
    if (!this.#unmounted) {
      this.#unmounted = new Set();
      // One more commit, after which no clean-up is left to throw.
      this.forceUpdate();
    }
    this.#unmounted.add(view);
  }

  noteMount(view: View): void {
    this.#unmounted?.delete(view);
  }

  override getSnapshotBeforeUpdate(): null {
    this.#suspects = this.#unmounted;
    this.#unmounted = undefined;
    return null;
  }

  override componentDidUpdate(): void {
    // React has unmounted the children. They return only now, so that theirs cannot start a loop.
    if (this.state.caught) this.setState({ caught: undefined });
    else this.#suspects = undefined;
  }

  override componentDidCatch(error: unknown, { componentStack }: ErrorInfo): void {
    // The child function's own components have effects in that commit too.
    if (this.props.hasLayout && !this.#isFromContent(componentStack)) escape(error);
    const { scope, slot } = this.props.settings;
    const suspects = [...(this.#suspects ?? [])].map((view) => infoOf(view.contribution));
    const info = { slot, id: undefined, ...suspects[0], ...stackOf(componentStack) };
    // It names only what all of them have in common.
    if (suspects.length > 1) info.id = undefined;
    if (suspects.some(({ plugin }) => plugin !== info.plugin)) delete info.plugin;
    scope.onError.value?.(error, info);
  }

  override render(): ReactNode {
    const { caught } = this.state;
    const { hasLayout, children } = this.props;
    if (!caught) return hasLayout ? <this.Layout>{children}</this.Layout> : children;
    const isFromCleanUp = !!this.#unmounted?.size && !isEscaping(caught.error);
    if (!isFromCleanUp || !this.props.settings.isolate) throw caught.error;
    return null;
  }

  get Layout(): Layout {
    return layoutAt(this.props.settings.outlet.nesting.depth);
  }

  /** Whether the stack of components leads to content before it leads to this outlet. */
  #isFromContent(componentStack: string | null | undefined): boolean {
    return !!componentStack?.split(this.Layout.displayName)[0]!.includes(CONTENT_NAME);
  }
}

type Layout = ((props?: { children: ReactNode }) => ReactNode) & { displayName: string };

const layouts: Layout[] = [];

/** Marks an outlet's place in a component stack. It is named as `ContributionCall` is. */
function layoutAt(depth: number): Layout {
  const render = (props?: { children: ReactNode }): ReactNode => props?.children;
  return (layouts[depth] ??= Object.assign(render, { displayName: `Slot.${depth}.Layout` }));
}
