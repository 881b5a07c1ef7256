'use client';

import { Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { IS_REACT_18 } from '../lifecycle/is-react-18.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { noteFailure } from './failures.js';
import { afterMicrotasks } from './pauses.js';
import type { Recording } from './recording.js';
import type { Served, ServerRecord } from './server-record.js';
import type { WaitOptions } from './server-wait.js';

/** What the server room reads of an outlet's props. */
export interface OutletOptions extends WaitOptions {
  loadingFallback?: ReactNode;
}

/** Shows a slot. In the render that makes or hydrates its HTML, it is told what that holds. */
export type OutletType<Props> = ComponentType<Props & { served?: Served | undefined }>;

interface InterimProps<Props> {
  record: ServerRecord;
  props: Props;
  Outlet: OutletType<Props>;
  /** Where to note the registry's contributions that throw. */
  failed: Set<string>;
}

/**
 * What the HTML holds while an outlet waits, and for good if the renderer stops waiting: the
 * contributions so far. The shell, and a renderer that cannot wait at all, get the registry's.
 */
export function Interim<Props extends OutletOptions>(own: InterimProps<Props>): ReactNode {
  const [pause] = useState(createPause);
  if (!useIsServerPass()) return null;
  // React 18 has no prerender, and breaks its stream if a fallback is still loading when it is replaced.
  if (IS_REACT_18 && own.props.waitFor === undefined) return show(own, []);
  return (
    <Suspense fallback={show(own, [])}>
      <SoFar {...own} pause={pause} />
    </Suspense>
  );
}

function SoFar<Props extends OutletOptions>(
  own: InterimProps<Props> & { pause(): void },
): ReactNode {
  own.pause();
  return show(own, own.record.contributorsOf(own.props.name));
}

function show<Props extends OutletOptions>(
  { props, Outlet, failed }: InterimProps<Props>,
  contributors: Recording[],
): ReactNode {
  const renderOf: Served['renderOf'] = (each) => noteFailure(each, failed, props.loadingFallback);
  return <Outlet {...props} served={{ contributors, renderOf }} />;
}

/** Returns a function that suspends until the microtasks have run. */
function createPause(): () => void {
  let isOver = false;
  return () => {
    if (isOver) return;
    throw afterMicrotasks().then(() => {
      isOver = true;
    });
  };
}
