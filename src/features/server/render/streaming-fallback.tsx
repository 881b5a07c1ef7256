'use client';

import { createContext, Suspense, type ReactElement, type ReactNode } from 'react';
import type { Contribution } from '../../../protocol/store.js';
import { useIsServerPass } from '../../../react/lifecycle/use-is-server-pass.js';
import { NestingContext } from '../../../react/outlet/nesting.js';
import type { Scope } from '../../../react/scope.js';
import type { OutletProps } from '../../../react/seam.js';
import { afterMicrotasks } from '../record/event-loop.js';
import { renderUnlessFailed } from '../record/registry-errors.js';
import type { OutletContents } from '../record/server-record.js';
import { ifPlain, withPlainProps } from './plain-content.js';
import { Run } from './run.js';
import type { ServerWait } from './server-wait.js';

/** Whether this is inside a streaming fallback. It never hydrates, so nothing in it records or waits. */
export const InStreamingFallback = /* @__PURE__ */ createContext(false);

interface StreamingFallbackProps {
  scope: Scope;
  wait: ServerWait;
  props: OutletProps;
  renderOutlet: (props: OutletProps) => ReactElement;
}

/**
 * What the HTML holds while an outlet waits, and for good if the renderer stops waiting. That is the
 * registry's contributions, and also the components' so far if the wait may be long or be cut short.
 */
export function StreamingFallback({
  scope,
  wait,
  props,
  renderOutlet,
}: StreamingFallbackProps): ReactNode {
  const record = scope.serverRecord!;
  wait.noteFallback();
  const isServerPass = useIsServerPass();
  // The outlet's boundary stays between its content and the app's, so it has the one fallback.
  if (props.suspend) return props.loadingFallback;
  if (!isServerPass || (record.mode === 'sync' && !wait.isPending)) return null;

  const isPlainOnly = !wait.isPrerender;
  const outletProps = isPlainOnly ? withPlainProps(props) : props;
  const { loadingFallback } = outletProps;

  function prepare(copy: Contribution): void {
    const { render } = copy;
    if (!isPlainOnly) renderUnlessFailed(copy, wait.failed, loadingFallback);
    else if (render) copy.render = (...args) => ifPlain(() => render(...args), loadingFallback);
  }

  const renderWith = (contributors: OutletContents['contributors']): ReactElement => (
    <InStreamingFallback.Provider value={true}>
      {/* What is in here does not count against the page's limit on deep outlets. */}
      <NestingContext.Provider value={undefined}>
        {renderOutlet({ ...outletProps, contents: { contributors, prepare } })}
      </NestingContext.Provider>
    </InStreamingFallback.Provider>
  );
  const renderSoFar = (): ReactElement => renderWith(record.contributorsOf(props.name));

  if (props.waitFor === undefined && !wait.isPrerender) return renderWith([]);
  if (record.mode === 'sync' || isPlainOnly) return renderSoFar();
  // Server Components that are ready arrive over some microtasks.
  const pause = createMicrotaskPause();
  return (
    <Suspense fallback={renderWith([])}>
      <Run run={() => pause() ?? renderSoFar()} />
    </Suspense>
  );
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
