'use client';

import {
  Suspense,
  useContext,
  useEffect,
  useId,
  useMemo,
  useState,
  type ReactElement,
  type ReactNode,
} from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import { NestingContext } from '../../react/outlet/nesting.js';
import type { Scope } from '../../react/scope.js';
import type { OutletProps } from '../../react/seam.js';
import { LateContributors } from './hydrate/late-contributors.js';
import { createManifest, ManifestElement, readManifest, type Manifest } from './record/manifest.js';
import { hydrateUnlessFailed, renderUnlessFailed } from './record/registry-errors.js';
import type { OutletContents } from './record/server-record.js';
import { holdShell } from './render/hold-shell.js';
import { Run } from './render/run.js';
import { ServerWait } from './render/server-wait.js';
import { StreamingFallback } from './render/streaming-fallback.js';

interface WaitingOutletProps {
  scope: Scope;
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

/** An outlet that waits for its contributors on the server, and hydrates with what it had there. */
export function WaitingOutlet(latest: WaitingOutletProps): ReactNode {
  const isServerPass = useIsServerPass();
  const [phase, setPhase] = useState<Phase>(
    isServerPass ? { name: 'waiting', first: latest } : { name: 'plain' },
  );
  const own = phase.name === 'waiting' ? phase.first : latest;
  const record = own.scope.serverRecord!;
  const isNested = !!useContext(NestingContext);
  const manifestId = useId();
  const [wait] = useState(() => new ServerWait(record, own.props));
  const [late] = useState(() => new LateContributors(record, own.props));
  useEffect(
    () => late.mount(() => setPhase((now) => (now.name === 'waiting' ? { name: 'plain' } : now))),
    [late],
  );
  useEffect(() => {
    if (phase.name === 'plain') late.arrivals.stopWaiting();
  }, [phase, late]);

  return useMemo(() => {
    if (phase.name === 'plain') return own.renderOutlet(own.props);
    const onHydrated = phase.name === 'waiting' ? () => setPhase({ name: 'hydrated' }) : undefined;
    const boundary = (
      <Suspense fallback={<StreamingFallback {...own} wait={wait} />}>
        <OutletAfterWait {...own} {...{ manifestId, wait, late, onHydrated }} />
      </Suspense>
    );
    const pauseThenRender = (): ReactNode => {
      wait.pauseAboveBoundary();
      return boundary;
    };
    // The provider holds the shell only in the first pass, which a lazy layout is not in.
    const isNeeded = !record.clock.isFirstPass && !isNested;
    return holdShell(record.clock, <Run run={pauseThenRender} />, isNeeded);
  }, [phase, own, record, isNested, manifestId, wait, late]);
}

interface AfterWaitProps extends WaitingOutletProps {
  manifestId: string;
  wait: ServerWait;
  late: LateContributors;
  /** Present until the outlet has hydrated and called it. */
  onHydrated: (() => void) | undefined;
}

function OutletAfterWait(own: AfterWaitProps): ReactNode {
  const { scope, props, renderOutlet, manifestId, late, onHydrated } = own;
  const [contents, manifest] = useIsServerPass() ? waitForContents(own) : [];

  useCommitEffect(() => {
    if (!onHydrated) return;
    const keys = contents?.contributors.map(({ key }) => key) ?? [];
    scope.serverRecord!.adoptOrder(scope, props.name, keys);
    onHydrated();
  });
  return (
    <>
      {renderOutlet({ ...props, contents, late })}
      {manifest && <ManifestElement id={manifestId} read={manifest} />}
    </>
  );
}

/** Suspends until it is known what the outlet's HTML holds, or is to hold. */
function waitForContents(own: AfterWaitProps): [OutletContents, () => Manifest] {
  const { scope, props, manifestId, wait, late } = own;
  const record = scope.serverRecord!;
  const manifest = record.isInBrowser ? readManifest(manifestId) : undefined;
  if (manifest) {
    const contributors = late.read(manifest.entries);
    return [
      { contributors, prepare: (copy) => hydrateUnlessFailed(copy, manifest.failed) },
      () => manifest,
    ];
  }
  // In the browser, the manifest is out of reach. Those that have hydrated are the best guess.
  const contributors = record.isInBrowser ? record.contributorsOf(props.name) : wait.read();
  const failedEarlier = new Set(wait.failed);
  const contents: OutletContents = {
    contributors,
    prepare: (copy) => renderUnlessFailed(copy, wait.failed, props.loadingFallback, failedEarlier),
  };
  return [contents, () => createManifest(scope, props, contents, wait.failed)];
}
