'use client';

import { Suspense, useId, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import type { OutletProps, Scope } from '../../react/seam.js';
import { HydrationWait } from './hydration-wait.js';
import {
  ManifestElement,
  readManifest,
  signatureOf,
  type Manifest,
  type ManifestEntry,
} from './manifest.js';
import type { RecordedContribution } from './recorded-contribution.js';
import { skipFailed } from './registry-errors.js';
import type { OutletContents, ServerRecord } from './server-record.js';
import { ServerWait } from './server-wait.js';
import { StreamingFallback } from './streaming-fallback.js';

interface WaitingOutletProps {
  scope: Scope;
  record: ServerRecord;
  props: OutletProps;
  /** Renders the outlet itself, with no wait. */
  renderOutlet: (props: OutletProps) => ReactElement;
}

type Phase =
  /** It keeps its first props: new ones would make React drop the HTML that it has yet to hydrate. */
  | { name: 'waiting'; first: WaitingOutletProps }
  | { name: 'hydrated' }
  /** It mounted after hydration, or gave up on its HTML, and so needs no Suspense boundary. */
  | { name: 'plain' };

interface Waits {
  onServer: ServerWait;
  inBrowser: HydrationWait;
  /** The registry's contributions that threw while the server waited. */
  failed: Set<string>;
}

/** An outlet that waits for its contributors, on the server and again while it hydrates. */
export function WaitingOutlet(latest: WaitingOutletProps): ReactNode {
  const isServerPass = useIsServerPass();
  const [phase, setPhase] = useState<Phase>(
    isServerPass ? { name: 'waiting', first: latest } : { name: 'plain' },
  );
  const own = phase.name === 'waiting' ? phase.first : latest;
  const manifestId = useId();
  const [waits] = useState(() => createWaits(own, setPhase));

  return useMemo(() => {
    if (phase.name === 'plain') return own.renderOutlet(own.props);
    const onHydrated = phase.name === 'waiting' ? () => setPhase({ name: 'hydrated' }) : undefined;
    return (
      <Suspense
        fallback={<StreamingFallback {...own} wait={waits.onServer} failed={waits.failed} />}
      >
        <OutletAfterWait {...own} manifestId={manifestId} waits={waits} onHydrated={onHydrated} />
      </Suspense>
    );
  }, [phase, own, manifestId, waits]);
}

function createWaits(
  { record, props }: WaitingOutletProps,
  setPhase: (phase: Phase) => void,
): Waits {
  return {
    onServer: new ServerWait(record, props),
    inBrowser: new HydrationWait(record, props.name, () => setPhase({ name: 'plain' })),
    failed: new Set(),
  };
}

interface AfterWaitProps extends WaitingOutletProps {
  manifestId: string;
  waits: Waits;
  /** Present until the outlet has hydrated and called it. */
  onHydrated: (() => void) | undefined;
}

function OutletAfterWait(own: AfterWaitProps): ReactNode {
  const { record, props, renderOutlet, manifestId, onHydrated } = own;
  const [contributors, manifest] = useIsServerPass() ? waitForContents(own) : [];
  const contents = contributors && contentsOf(contributors, manifest!, props.loadingFallback);

  useCommitEffect(() => {
    if (!onHydrated) return;
    if (contributors) record.adoptOrder(contributors);
    onHydrated();
  });
  return (
    <>
      {renderOutlet({ ...props, contents })}
      {manifest && <ManifestElement id={manifestId} manifest={manifest} />}
    </>
  );
}

/** Suspends until it is known what the outlet's HTML holds, or is to hold. */
function waitForContents(own: AfterWaitProps): [RecordedContribution[], Manifest] {
  const { record, props, manifestId, waits } = own;
  const manifest = record.isInBrowser ? readManifest(manifestId) : undefined;
  if (manifest) return [waits.inBrowser.read(manifest.entries), manifest];
  // In the browser, the manifest is out of reach. Those that have hydrated are the best guess.
  const contributors = record.isInBrowser
    ? record.contributorsOf(props.name)
    : waits.onServer.read();
  const entries = contributors.map(({ key, options }): ManifestEntry => [
    key,
    signatureOf(options),
  ]);
  return [contributors, { entries, failed: [...waits.failed] }];
}

function contentsOf(
  contributors: RecordedContribution[],
  manifest: Manifest,
  placeholder: ReactNode,
): OutletContents {
  const failed = new Set(manifest.failed);
  return { contributors, renderOf: (each) => skipFailed(each, failed, placeholder) };
}
