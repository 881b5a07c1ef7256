'use client';

import * as React from 'react';
import { Suspense, type ReactElement, type ReactNode } from 'react';
import { Suspend } from '../lifecycle/suspend.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { onFreshStack } from '../server/fresh-stack.js';
import { Call, type Attempt } from './attempt.js';
import type { OutletSettings } from './outlet-context.js';
import type { Frame } from './use-transition-frame.js';

// Looked up by name, because an import of it would not load on React 18.
const Activity = /* @__PURE__ */ Reflect.get(React, 'Activity') as
  typeof React.Activity | undefined;

/** Calls `onCommit` once the Suspense boundary around it has shown its content. */
function Signal({ onCommit }: { onCommit: () => void }): null {
  useCommitEffect(onCommit, [onCommit]);
  return null;
}

/** A new boundary shows its fallback even in a transition, unless the fallback suspends too. */
function FallbackOnceCommitted({
  frame,
  children,
}: {
  frame: Frame;
  children: ReactNode;
}): ReactNode {
  return frame.isReplacing ? <Suspend /> : children;
}

function callOf(attempt: Attempt, { instance, scope }: OutletSettings): ReactElement {
  const call = <Call attempt={attempt} />;
  if (!scope.server || !instance.nesting.needsFreshStack) return call;
  return onFreshStack(scope.server, () => {
    // The branch may have proved too deep while this was put off.
    instance.nesting.check();
    return call;
  });
}

/** Builds one view's content inside its Suspense boundary, and reuses it while nothing changes. */
export class ContentElement {
  /** Decided once, because adding or removing an Activity would remount the content. */
  #hidesByActivity: boolean | undefined;
  #attempt: Attempt | undefined;
  #call: ReactElement | undefined;
  #loadingFallback: ReactNode;
  #element: ReactElement | undefined;
  isHidden = false;

  /** @param onHydrated Given while the content is HTML, which any new element would discard. */
  of(
    attempt: Attempt,
    outlet: OutletSettings,
    isHidden: boolean,
    onHydrated?: () => void,
  ): ReactElement {
    const { loadingFallback, frame } = outlet;
    const isSame =
      attempt === this.#attempt &&
      isHidden === this.isHidden &&
      (loadingFallback === this.#loadingFallback || !!onHydrated);
    if (isSame) return this.#element!;

    if (attempt !== this.#attempt) this.#call = callOf(attempt, outlet);
    this.#attempt = attempt;
    this.#loadingFallback = loadingFallback;
    this.isHidden = isHidden;
    this.#hidesByActivity ??= !!(outlet.keepAlive && Activity);

    let fallback = loadingFallback;
    let beside = onHydrated && <Signal onCommit={onHydrated} />;
    if (frame) fallback = <FallbackOnceCommitted frame={frame}>{fallback}</FallbackOnceCommitted>;
    if (isHidden && !this.#hidesByActivity) {
      fallback = null;
      beside = <Suspend />;
    }
    // A lone child spares React a list, and keeps its state when it becomes the first of two.
    const content = beside ? (
      <Suspense fallback={fallback}>
        {this.#call}
        {beside}
      </Suspense>
    ) : (
      <Suspense fallback={fallback}>{this.#call}</Suspense>
    );
    this.#element =
      this.#hidesByActivity && Activity ? (
        <Activity mode={isHidden ? 'hidden' : 'visible'}>{content}</Activity>
      ) : (
        content
      );
    return this.#element;
  }
}
