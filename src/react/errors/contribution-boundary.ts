'use client';

import type { ErrorInfo, ReactNode } from 'react';
import type { ViewInstructions } from '../seam.js';
import { ContributionView } from '../view/contribution-view.js';
import { escape, noteCatch, type CatchState } from './caught-errors.js';
import { ErrorRecovery, letsThrough } from './error-recovery.js';

/**
 * A view that is also its content's error boundary, which spares React a component for each
 * contribution. Once something has thrown, it hands over to an `ErrorRecovery`.
 */
export class ContributionBoundary extends ContributionView<CatchState> {
  override state: CatchState = { caught: undefined };
  #recovery: ErrorRecovery | undefined;

  static getDerivedStateFromError(error: unknown): CatchState {
    return { caught: { error } };
  }

  get hasFailed(): boolean {
    return !!this.state.caught || !!this.#recovery?.hasCaught;
  }

  get problem(): string | undefined {
    return this.#recovery?.failure && 'crashed';
  }

  override refresh(): void {
    if (this.#recovery?.isActive) this.requestRender();
    else super.refresh();
  }

  override afterCommit(): void {
    if (this.state.caught) return;
    if (this.attempts.committed!.result === 'threw') this.#recovery ??= new ErrorRecovery(this);
    if (!this.#recovery) return super.afterCommit();
    this.#recovery.afterCommit();
    if (!this.#recovery.isActive) super.refresh();
  }

  override componentWillUnmount(): void {
    this.#recovery?.noteHidden();
    super.componentWillUnmount();
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.setState({ caught: undefined });
    this.#recovery ??= new ErrorRecovery(this);
    this.#recovery.onCatch(error, info);
  }

  override renderContent(instructions: ViewInstructions): ReactNode {
    const { caught } = this.state;
    if (!caught) {
      if (!this.#recovery) return super.renderContent(instructions);
      return this.#recovery.render(instructions, (given) => super.renderContent(given));
    }
    // By then the content has a boundary of its own, so this is the fallback's error.
    if (this.#recovery?.failure || letsThrough(this, caught.error)) escape(caught.error);
    noteCatch(caught);
    return null;
  }
}
