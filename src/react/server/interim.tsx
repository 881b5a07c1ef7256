'use client';

import { Suspense, useState, type ComponentType, type ReactNode } from 'react';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { afterMicrotasks } from './pauses.js';
import type { Recording } from './recording.js';
import type { ServerRecord } from './server-record.js';

/** Shows a slot. In the render that makes or hydrates its HTML, it gets the contributors in that. */
export type OutletType<Props> = ComponentType<
  Props & { served?: readonly Recording[] | undefined }
>;

interface InterimProps<Props> {
  record: ServerRecord;
  props: Props;
  Outlet: OutletType<Props>;
}

/**
 * What the HTML holds while an outlet waits, and for good if the renderer stops waiting: the
 * contributions so far. The shell, and a renderer that cannot wait at all, get the registry's.
 */
export function Interim<Props extends { name: string }>(own: InterimProps<Props>): ReactNode {
  const { props, Outlet } = own;
  const [pause] = useState(createPause);
  if (!useIsServerPass()) return null;
  return (
    <Suspense fallback={<Outlet {...props} />}>
      <SoFar {...own} pause={pause} />
    </Suspense>
  );
}

function SoFar<Props extends { name: string }>(
  own: InterimProps<Props> & { pause(): void },
): ReactNode {
  const { record, props, Outlet, pause } = own;
  pause();
  return <Outlet {...props} served={record.contributorsOf(props.name)} />;
}

/** Returns a function that suspends until the microtasks have run. */
function createPause(): () => void {
  let isOver = false;
  return () => {
    if (!isOver) throw afterMicrotasks().then(() => (isOver = true));
  };
}
