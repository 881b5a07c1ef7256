'use client';

import { Component, type ErrorInfo, type ReactNode } from 'react';
import { infoOf } from '../../store/contribution.js';
import type { OutletSettings, UnmountListener, View } from '../seam.js';
import { escape, isEscaping, type CatchState } from './caught-errors.js';
import { ContributionBoundary } from './contribution-boundary.js';

interface BoundaryProps {
  settings: OutletSettings;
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
    if (!isFromAView(componentStack)) escape(error);
    const { scope, slot } = this.props.settings;
    const suspects = [...(this.#suspects ?? [])].map((view) => infoOf(view.contribution));
    const info = { slot, id: undefined, ...suspects[0] };
    // It names only what all of them have in common.
    if (suspects.length > 1) info.id = undefined;
    if (suspects.some(({ plugin }) => plugin !== info.plugin)) delete info.plugin;
    scope.onError.value?.(error, info);
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (!caught) return this.props.children;
    const isFromCleanUp = !!this.#unmounted?.size && !isEscaping(caught.error);
    if (!isFromCleanUp || !this.props.settings.isolate) throw caught.error;
    return null;
  }
}

/** Whether the stack of components leads to a view before it leads to the outlet. */
function isFromAView(componentStack: string | null | undefined): boolean {
  // A line is `at Name (place)`, or `Name@place` outside V8. Both sides have the minified name.
  const names = componentStack?.match(/[\w$]+(?= \(|@|$)/gm) ?? [];
  const first = names.find((name) =>
    [ContributionBoundary.name, CleanUpBoundary.name].includes(name),
  );
  return first === ContributionBoundary.name;
}
