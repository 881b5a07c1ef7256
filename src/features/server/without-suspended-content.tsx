'use client';

import { Suspense, type ReactElement, type ReactNode } from 'react';
import { Run } from './run.js';
import type { ServerClock } from './server-clock.js';
import type { OutletContents } from './server-record.js';

/**
 * Before 19.2, React breaks its stream, or sends a script that throws, if it replaces a fallback in
 * which something is still loading. So this first tries the contents in a fallback that is never
 * sent, and then renders them with `placeholder` for each one that suspended.
 */
export function withoutSuspendedContent(
  clock: ServerClock,
  { contributors, renderOf }: OutletContents,
  placeholder: ReactNode,
  render: (contents: OutletContents) => ReactElement,
): ReactElement {
  const suspended = new Set<string>();
  const trial = render({
    contributors,
    renderOf(contribution) {
      const callback = renderOf(contribution);
      if (!callback) return null;
      return (props, context) => (
        <Suspense fallback={<Run run={() => void suspended.add(contribution.key)} />}>
          <Run run={() => callback(props, context)} />
        </Suspense>
      );
    },
  });

  // The third time lets the trial's own fallbacks render.
  const pause = clock.createBriefPause(3);
  function renderTheRest(): ReactElement {
    pause();
    return render({
      contributors,
      renderOf: (each) => (suspended.has(each.key) ? () => placeholder : renderOf(each)),
    });
  }
  return (
    <Suspense fallback={trial}>
      <Run run={renderTheRest} />
    </Suspense>
  );
}
