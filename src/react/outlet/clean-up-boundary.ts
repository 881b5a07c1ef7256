'use client';

import { Component, type ReactNode } from 'react';
import type { Contribution } from '../../registry/contribution.js';
import { report } from './error-reports.js';
import type { OutletSettings } from './outlet-context.js';

interface BoundaryProps {
  outlet: OutletSettings;
  children: ReactNode;
}

interface BoundaryState {
  failure: { error: unknown } | undefined;
}

/**
 * Catches what a contribution's effects throw as it is removed, when its own boundary is gone too.
 * React renders such an error right after the commit that removed it. Any other passes through.
 */
export class CleanUpBoundary extends Component<BoundaryProps, BoundaryState> {
  override state: BoundaryState = { failure: undefined };
  /** What the last commit removed, by view. */
  readonly #departed = new Map<object, Contribution>();
  /** The id to blame in the running commit, if only one contribution can be at fault. */
  #suspect: unknown;

  static getDerivedStateFromError(error: unknown): BoundaryState {
    return { failure: { error } };
  }

  noteDeparture(view: object, contribution: Contribution): void {
    // One more commit, which ends the watch for errors.
    if (this.#departed.size === 0) this.forceUpdate();
    this.#departed.set(view, contribution);
  }

  noteReturn(view: object): void {
    this.#departed.delete(view);
  }

  override getSnapshotBeforeUpdate(): null {
    const [first] = this.#departed.values();
    this.#suspect = this.#departed.size === 1 ? first!.options.id : undefined;
    this.#departed.clear();
    return null;
  }

  override componentDidUpdate(): void {
    // React has unmounted the children. They return only now, so that theirs cannot start a loop.
    if (this.state.failure) this.setState({ failure: undefined });
  }

  override componentDidCatch(error: unknown): void {
    const { scope, name } = this.props.outlet;
    report(scope, error, name, this.#suspect);
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (!failure) return this.props.children;
    if (this.#departed.size === 0 || !this.props.outlet.isolate) throw failure.error;
    return null;
  }
}
