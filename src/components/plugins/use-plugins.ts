'use client';

import { useMemo, useState } from 'react';
import { REVISION_OF_0_4, versionError } from '../../protocol/versions.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useStableValue } from '../../react/lifecycle/use-stable-value.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { wrongType } from '../../store/check-contribution.js';
import { checkPluginName } from '../../store/plugin-registry.js';
import { PluginsWatcher, type KnownStatuses } from './plugins-watcher.js';

/** How far one listed plugin is. */
export interface PluginStatus {
  /** The `name` of its `PluginBoundary`. */
  readonly name: string;
  /** It is `'loading'` until that boundary has mounted and shows its children, and while they suspend. */
  readonly status: 'loading' | 'loaded' | 'crashed' | 'timed out';
  /** What it threw, if it has crashed. */
  readonly error?: unknown;
}

/** Options of `usePlugins`. */
export interface UsePluginsOptions {
  /**
   * The milliseconds after which a plugin that is loading counts as `'timed out'`. It still shows if
   * it comes later.
   * @default no limit
   */
  timeout?: number | undefined;
}

/** What `usePlugins` returns. */
export interface PluginsState {
  /** Whether the list is there, and none of it is loading. Their contributions are then in the outlets. */
  readonly isReady: boolean;
  /** Each listed plugin, in the list's order. */
  readonly plugins: readonly PluginStatus[];
}

/**
 * Follows the `PluginBoundary` of each listed plugin, also one that has yet to mount. A plugin is
 * loading on the server, in the first render, and in the render in which the list gains it.
 *
 * @param names The plugins to wait for, or `undefined` while that list is being fetched. You can
 * write it inline.
 * @param options How long to wait.
 * @example
 * const { isReady } = usePlugins(manifest?.map(({ name }) => name), { timeout: 5000 });
 */
export function usePlugins(
  names: readonly string[] | undefined,
  options?: UsePluginsOptions,
): PluginsState {
  const { timeout = Infinity } = options ?? {};
  checkArguments(names, timeout);
  const scope = useHost('usePlugins').scope as Scope;
  if (scope.revision < REVISION_OF_0_4) throw versionError('usePlugins()');

  const list = useStableValue(names);
  const [known, setKnown] = useState<KnownStatuses>(new Map());
  const [watcher] = useState(() => new PluginsWatcher(setKnown));
  useCommitEffect(() => watcher.watch(scope, list ?? [], timeout), [watcher, scope, list, timeout]);

  return useMemo(() => {
    const plugins = (list ?? []).map(
      (name): PluginStatus => known.get(name) ?? { name, status: 'loading' },
    );
    return { isReady: !!list && plugins.every(({ status }) => status !== 'loading'), plugins };
  }, [list, known]);
}

function checkArguments(names: readonly string[] | undefined, timeout: number): void {
  if (names != null && !Array.isArray(names)) {
    throw new TypeError(`usePlugins: ${wrongType('names', names, "a list of the plugins' names")}`);
  }
  for (const name of names ?? []) checkPluginName('usePlugins', name);
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    throw new TypeError(`usePlugins: ${wrongType('timeout', timeout, 'milliseconds, from 0 up')}`);
  }
}
