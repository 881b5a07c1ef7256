'use client';

import {
  startTransition,
  Suspense,
  useContext,
  useId,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { ScopeContext } from './contexts.js';
import { Outlet } from './outlet.js';
import { createServerGate } from './server-gate.js';
import type { SlotProps } from './types.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useIsServerPass } from './use-is-server-pass.js';

/** An outlet that waits for its contributors, on the server and again while it hydrates. */
export function StreamedOutlet(latest: SlotProps): ReactNode {
  const server = useContext(ScopeContext)!.server!;
  const markerId = useId();
  const [isGated, setIsGated] = useState(useIsServerPass());
  // New props would make React drop the HTML that it has yet to hydrate.
  const [first, setFirst] = useState(isGated && latest);
  const props = first || latest;
  const [readKeys] = useState(() =>
    createServerGate(server, props.name, markerId, () => {
      setIsGated(false);
      setFirst(false);
    }),
  );

  return useMemo(() => {
    if (!isGated) return <Outlet {...props} />;
    const release = first ? () => setFirst(false) : undefined;
    return (
      <Suspense fallback={<StaticOutlet {...props} />}>
        <GatedOutlet props={props} markerId={markerId} readKeys={readKeys} release={release} />
      </Suspense>
    );
  }, [isGated, first, props, markerId, readKeys]);
}

interface GatedOutletProps {
  props: SlotProps;
  markerId: string;
  readKeys: () => string[];
  /** Present until the outlet has hydrated and called it. */
  release: (() => void) | undefined;
}

function GatedOutlet({ props, markerId, readKeys, release }: GatedOutletProps): ReactNode {
  const server = useContext(ScopeContext)!.server!;
  const [keys] = useState(useIsServerPass() ? readKeys() : undefined);
  const { name } = props;
  useCommitEffect(() => {
    if (!release) return;
    if (keys) server.adoptOrder(name, keys);
    startTransition(release);
  }, [server, name, keys, release]);
  return (
    <>
      <Outlet {...props} serverKeys={keys} />
      {release && keys && <template id={markerId} data-keys={JSON.stringify(keys)} />}
    </>
  );
}

/** What the HTML holds while the outlet waits, and for good if the renderer cannot wait. */
function StaticOutlet(props: SlotProps): ReactNode {
  const scope = useContext(ScopeContext)!;
  // Contributors in here never hydrate, so they must not record themselves.
  return (
    useIsServerPass() && (
      <ScopeContext.Provider value={{ ...scope, streams: false }}>
        <Outlet {...props} />
      </ScopeContext.Provider>
    )
  );
}
