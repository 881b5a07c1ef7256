'use client';

import { Component, type ReactNode } from 'react';
import type { OutletSettings, UnmountListener, View } from '../provider/seam.js';

interface BoundaryProps {
  settings: OutletSettings;
  children: ReactNode;
}

interface BoundaryState {
  failure: { error: unknown } | undefined;
}

/**
 * Catches what a contribution's effects throw as it is removed, when its own boundary is gone too.
 * React renders such an error right after the commit that removed it. Any other passes through.
 */
export class CleanUpBoundary
  extends Component<BoundaryProps, BoundaryState>
  implements UnmountListener
{
  override state: BoundaryState = { failure: undefined };
  /** The views that the last commit removed, if there are any. */
  #unmounted: Set<View> | undefined;
  /** The id to report in the running commit, if only one contribution can have thrown. */
  #idToReport: unknown;

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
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
    const [view] = this.#unmounted?.size === 1 ? this.#unmounted : [];
    this.#idToReport = view?.contribution.options.id;
    this.#unmounted = undefined;
    return null;
  }

  override componentDidUpdate(): void {
    // React has unmounted the children. They return only now, so that theirs cannot start a loop.
    if (this.state.failure) this.setState({ failure: undefined });
  }

  override componentDidCatch(error: unknown): void {
    const { scope, slot } = this.props.settings;
    scope.onError.value?.(error, { slot, id: this.#idToReport });
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    if (!this.#unmounted?.size || !this.props.settings.isolate) throw failure.error;
    return null;
  }
}
