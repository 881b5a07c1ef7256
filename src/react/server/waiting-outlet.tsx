'use client';

import { Suspense, useId, useMemo, useState, type ReactNode } from 'react';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { skipFailed } from './failures.js';
import { HydrationWait } from './hydration-wait.js';
import { Interim, type OutletOptions, type OutletType } from './interim.js';
import { Marker, readMarker, signatureOf, type Manifest, type Mention } from './marker.js';
import type { Recording } from './recording.js';
import type { Served, ServerRecord } from './server-record.js';
import { ServerWait, type WaitOptions } from './server-wait.js';

interface WaitingOutletProps<Props> {
  record: ServerRecord;
  props: Props;
  Outlet: OutletType<Props>;
  /** The outlet for HTML that never hydrates. */
  InterimOutlet: OutletType<Props>;
  /** Whether equals go on standing as they do in the HTML. */
  adoptsOrder: boolean;
}

type Phase<Props> =
  /** It keeps its first props: new ones would make React drop the HTML that it has yet to hydrate. */
  | { name: 'waiting'; props: Props }
  | { name: 'hydrated' }
  /** It mounted after hydration, or gave up on its HTML, and so needs no Suspense boundary. */
  | { name: 'plain' };

/** An outlet that waits for its contributors, on the server and again while it hydrates. */
export function WaitingOutlet<Props extends OutletOptions>(
  own: WaitingOutletProps<Props>,
): ReactNode {
  const { record, Outlet, InterimOutlet, adoptsOrder } = own;
  const isServerPass = useIsServerPass();
  const [phase, setPhase] = useState<Phase<Props>>(
    isServerPass ? { name: 'waiting', props: own.props } : { name: 'plain' },
  );
  const props = phase.name === 'waiting' ? phase.props : own.props;
  const markerId = useId();
  const [waits] = useState(() => createWaits(record, props, setPhase));

  return useMemo(() => {
    if (phase.name === 'plain') return <Outlet {...props} />;
    const onHydrated = phase.name === 'waiting' ? () => setPhase({ name: 'hydrated' }) : undefined;
    return (
      <Suspense
        fallback={
          <Interim record={record} props={props} Outlet={InterimOutlet} failed={waits.failed} />
        }
      >
        <Arrived {...{ record, props, Outlet, markerId, waits, adoptsOrder, onHydrated }} />
      </Suspense>
    );
  }, [phase, record, props, Outlet, InterimOutlet, markerId, waits, adoptsOrder]);
}

interface Waits {
  onServer: ServerWait;
  inBrowser: HydrationWait;
  /** The registry's contributions that threw while the server waited. */
  failed: Set<string>;
}

function createWaits(
  record: ServerRecord,
  options: WaitOptions,
  setPhase: (phase: { name: 'plain' }) => void,
): Waits {
  return {
    onServer: new ServerWait(record, options),
    inBrowser: new HydrationWait(record, options.name, () => setPhase({ name: 'plain' })),
    failed: new Set(),
  };
}

interface ArrivedProps<Props> extends Pick<
  WaitingOutletProps<Props>,
  'record' | 'props' | 'Outlet' | 'adoptsOrder'
> {
  markerId: string;
  waits: Waits;
  /** Present until the outlet has hydrated and called it. */
  onHydrated: (() => void) | undefined;
}

function Arrived<Props extends OutletOptions>(own: ArrivedProps<Props>): ReactNode {
  const { record, props, Outlet, markerId, adoptsOrder, onHydrated } = own;
  const [contributors, manifest] = useIsServerPass() ? waitForContents(own) : [];
  const served =
    contributors && servedOf(contributors, new Set(manifest!.failed), props.loadingFallback);

  useCommitEffect(() => {
    if (!onHydrated) return;
    if (contributors && adoptsOrder) record.adoptOrder(contributors);
    onHydrated();
  });
  return (
    <>
      <Outlet {...props} served={served} />
      {manifest && <Marker id={markerId} manifest={manifest} />}
    </>
  );
}

/** Suspends until it is known what the outlet's HTML holds, or is to hold. */
function waitForContents<Props extends OutletOptions>({
  record,
  props,
  markerId,
  waits,
}: ArrivedProps<Props>): [Recording[], Manifest] {
  const manifest = record.isInBrowser ? readMarker(markerId) : undefined;
  if (manifest) return [waits.inBrowser.read(manifest.mentions), manifest];
  // In the browser, that means a marker out of reach. Those who have hydrated are the best guess.
  const contributors = record.isInBrowser
    ? record.contributorsOf(props.name)
    : waits.onServer.read();
  const mentions = contributors.map(({ key, options }): Mention => [key, signatureOf(options)]);
  return [contributors, { mentions, failed: [...waits.failed] }];
}

function servedOf(contributors: Recording[], failed: Set<string>, standIn: ReactNode): Served {
  return { contributors, renderOf: (each) => skipFailed(each, failed, standIn) };
}
