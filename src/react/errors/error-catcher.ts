'use client';

import { Component, type ErrorInfo, type ReactNode } from 'react';
import { noteCatch, type CatchState } from './caught-errors.js';

interface ErrorCatcherProps {
  /** It has to take the children away, or they mount again. */
  onCatch(error: unknown, info: ErrorInfo): void;
  /** Which errors go on to the next boundary. */
  letsThrough?(error: unknown): boolean;
  /** It is not called in a render that shows an error. */
  children(): ReactNode;
}

/**
 * An error boundary that leaves the fallback to its parent. React mounts a boundary's children
 * anew for each error, so a fallback lasts only if it is beside the boundary.
 */
export class ErrorCatcher extends Component<ErrorCatcherProps, CatchState> {
  override state: CatchState = { caught: undefined };

  static getDerivedStateFromError(error: unknown): CatchState {
    return { caught: { error } };
  }

  override componentDidCatch(error: unknown, info: ErrorInfo): void {
    this.setState({ caught: undefined });
    this.props.onCatch(error, info);
  }

  override render(): ReactNode {
    const { caught } = this.state;
    if (!caught) return this.props.children();
    if (this.props.letsThrough?.(caught.error)) throw caught.error;
    noteCatch(caught);
    return null;
  }
}
