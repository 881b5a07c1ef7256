'use client';

import { useEffect, useState } from 'react';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useHost } from '../../react/provider/use-host.js';

/** A component that contributes changes the store on each render, so the wait needs an end. */
const MAX_COMMITS = 6;

type Phase =
  | { name: 'loading' }
  /** Tree order, and each contributor inside a contribution, add to the store one commit later. */
  | { name: 'settling'; revision?: number; commits: number }
  | { name: 'ready' };

const LOADING: Phase = { name: 'loading' };

/**
 * Whether every `PluginBoundary` under the provider has loaded or crashed, and its contributions are
 * there. It is `false` in the first render and on the server.
 *
 * @returns `false` while a plugin has yet to load or crash for the first time.
 * @example
 * <Route path="*" element={usePluginsReady() ? <NotFound /> : <Spinner />} />
 */
export function usePluginsReady(): boolean {
  const { loadingPlugins, store } = useHost('usePluginsReady').scope;
  const [phase, setPhase] = useState(LOADING);

  useCommitEffect(() => {
    function update(): void {
      if (loadingPlugins!.value > 0) setPhase(LOADING);
      else setPhase((now) => (now.name === 'ready' ? now : { name: 'settling', commits: 0 }));
    }
    update();
    return loadingPlugins!.subscribe(update);
  }, [loadingPlugins]);

  // A passive effect, so that it follows those in which plugins add to the registry.
  useEffect(() => {
    if (phase.name !== 'settling') return;
    const { revision } = store;
    const next: Phase =
      revision === phase.revision || phase.commits === MAX_COMMITS
        ? { name: 'ready' }
        : { name: 'settling', revision, commits: phase.commits + 1 };
    // eslint-disable-next-line react-hooks/set-state-in-effect -- it has to count commits
    setPhase((now) => (now === phase ? next : now));
  }, [phase, store]);

  return phase.name === 'ready';
}
