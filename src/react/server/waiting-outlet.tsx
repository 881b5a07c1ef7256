'use client';

import { Suspense, useId, useMemo, useState, type ReactNode } from 'react';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../lifecycle/use-is-server-pass.js';
import { HydrationWait } from './hydration-wait.js';
import { Interim, type OutletType } from './interim.js';
import { Marker, readMarker, signatureOf, type Mention } from './marker.js';
import type { Recording } from './recording.js';
import type { ServerRecord } from './server-record.js';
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
export function WaitingOutlet<Props extends WaitOptions>(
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
      <Suspense fallback={<Interim record={record} props={props} Outlet={InterimOutlet} />}>
        <Arrived {...{ record, props, Outlet, markerId, waits, adoptsOrder, onHydrated }} />
      </Suspense>
    );
  }, [phase, record, props, Outlet, InterimOutlet, markerId, waits, adoptsOrder]);
}

interface Waits {
  onServer: ServerWait;
  inBrowser: HydrationWait;
}

function createWaits(
  record: ServerRecord,
  options: WaitOptions,
  setPhase: (phase: { name: 'plain' }) => void,
): Waits {
  return {
    onServer: new ServerWait(record, options),
    inBrowser: new HydrationWait(record, options.name, () => setPhase({ name: 'plain' })),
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

function Arrived<Props extends WaitOptions>(own: ArrivedProps<Props>): ReactNode {
  const { record, props, Outlet, markerId, waits, adoptsOrder, onHydrated } = own;
  let served: Recording[] | undefined;
  let mentions: Mention[] | undefined;
  if (useIsServerPass()) {
    mentions = record.isInBrowser ? readMarker(markerId) : undefined;
    if (mentions) served = waits.inBrowser.read(mentions);
    else if (record.isInBrowser) served = record.contributorsOf(props.name);
    else served = waits.onServer.read();
    mentions ??= served.map(({ key, options }) => [key, signatureOf(options)]);
  }

  useCommitEffect(() => {
    if (!onHydrated) return;
    if (served && adoptsOrder) record.adoptOrder(served);
    onHydrated();
  });
  return (
    <>
      <Outlet {...props} served={served} />
      {mentions && <Marker id={markerId} mentions={mentions} />}
    </>
  );
}
