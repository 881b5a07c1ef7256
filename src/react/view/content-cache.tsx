'use client';

import type { ReactElement, ReactNode } from 'react';
import type { View, ViewInstructions } from '../seam.js';
import { ContributionCall, type Attempt } from './call.js';

/** Reuses one view's content element while nothing changes, so that React skips the callback. */
export class ContentCache {
  #attempt: Attempt | undefined;
  #call: ReactElement | undefined;
  #fallback: ReactNode;
  #element: ReactElement | undefined;
  /** Whether the last element was a hidden one. */
  isHidden = false;

  elementFor(view: View, attempt: Attempt, instructions: ViewInstructions): ReactElement {
    const { scope, loadingFallback: fallback } = view.settings;
    const { isPaused, isHidden = false } = instructions;
    // Paused content may still be HTML, which React would discard for any new element.
    const hasSameFallback = isPaused || fallback === this.#fallback;
    if (attempt === this.#attempt && isHidden === this.isHidden && hasSameFallback) {
      return this.#element!;
    }

    if (attempt !== this.#attempt) this.#call = <ContributionCall attempt={attempt} />;
    this.#attempt = attempt;
    this.#fallback = fallback;
    this.isHidden = isHidden;
    this.#element = scope.parts.renderContent(view, { call: this.#call!, fallback, isHidden });
    return this.#element;
  }
}
