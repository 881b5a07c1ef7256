'use client';

import { createContext, Suspense, type ReactElement, type ReactNode } from 'react';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import { NestingContext } from '../../react/outlet/nesting.js';
import type { OutletProps, Scope } from '../../react/seam.js';
import { afterMicrotasks } from './pauses.js';
import type { RecordedContribution } from './recorded-contribution.js';
import { noteFailure } from './registry-errors.js';
import { Run } from './run.js';
import type { OutletContents, ServerRecord } from './server-record.js';
import type { ServerWait } from './server-wait.js';
import { withoutSuspendedContent } from './without-suspended-content.js';

/** Whether this is inside a streaming fallback. It never hydrates, so nothing in it records or waits. */
export const InStreamingFallback = /* @__PURE__ */ createContext(false);

interface StreamingFallbackProps {
  scope: Scope;
  record: ServerRecord;
  wait: ServerWait;
  props: OutletProps;
  renderOutlet: (props: OutletProps) => ReactElement;
  /** Where to note the registry's contributions that throw. */
  failed: Set<string>;
}

/**
 * What the HTML holds while an outlet waits, and for good if the renderer stops waiting. That is the
 * registry's contributions, and also the components' so far if the wait may be long or be cut short.
 */
export function StreamingFallback(own: StreamingFallbackProps): ReactNode {
  const { scope, record, wait, props, renderOutlet, failed } = own;
  if (!useIsServerPass() || (record.mode === 'sync' && !wait.isPending)) return null;

  const render = (contents: OutletContents): ReactElement => (
    <InStreamingFallback.Provider value={true}>
      {/* What is in here does not count against the page's limit on deep outlets. */}
      <NestingContext.Provider value={undefined}>
        {renderOutlet({ ...props, contents })}
      </NestingContext.Provider>
    </InStreamingFallback.Provider>
  );
  const contentsWith = (contributors: RecordedContribution[]): OutletContents => ({
    contributors,
    renderOf: (contribution) => noteFailure(contribution, failed, props.loadingFallback),
  });
  const soFar = (): OutletContents => contentsWith(record.contributorsOf(props.name));

  // Only a prerender renders a fallback before its content.
  const isPrerender = !wait.hasStarted;
  const waitsForAnId = props.waitFor !== undefined;
  // The renderers that have Activity are those that can replace a fallback which is still loading.
  const mayStillBeLoading = isPrerender || scope.supportsActivity;
  if (mayStillBeLoading && record.mode !== 'sync' && (isPrerender || waitsForAnId)) {
    // Server Components that are ready arrive over some microtasks.
    const pause = createMicrotaskPause();
    return (
      <Suspense fallback={render(contentsWith([]))}>
        <Run run={() => pause() ?? render(soFar())} />
      </Suspense>
    );
  }
  const contents = waitsForAnId ? soFar() : contentsWith([]);
  if (mayStillBeLoading) return render(contents);
  return withoutSuspendedContent(record.clock, contents, props.loadingFallback, render);
}

/** Returns a function that suspends until the microtasks have run. */
function createMicrotaskPause(): () => undefined {
  let isOver = false;
  return () => {
    if (isOver) return;
    throw afterMicrotasks().then(() => {
      isOver = true;
    });
  };
}
