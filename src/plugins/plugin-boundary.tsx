'use client';

import { Suspense, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ErrorCatcher } from '../react/errors/error-catcher.js';
import { useHost } from '../react/provider/use-host.js';
import type { Parts, Scope } from '../react/seam.js';
import { checkedStore } from '../registry/store-of.js';
import { checkPluginName } from './plugin-registry.js';
import { PluginScope } from './plugin-scope.js';
import { storeOfPlugin } from './store-of-plugin.js';

/** What the `errorFallback` function of a `PluginBoundary` is given. */
export interface PluginErrorFallbackProps {
  /** What the plugin threw. */
  error: unknown;
  /** Mounts the plugin again. */
  retry: () => void;
  /** The plugin's name. */
  plugin: string;
}

/** Props of `PluginBoundary`. */
export interface PluginBoundaryProps {
  /** Names the plugin in errors, in entries and in the inspector. A new name mounts it anew. */
  name: string;
  /** Shown after a crash, until `retry` is called. It may contribute. */
  errorFallback?: ReactNode | ((failure: PluginErrorFallbackProps) => ReactNode);
  /** Shown while the plugin is suspended. */
  loadingFallback?: ReactNode;
  /** The plugin's components. */
  children?: ReactNode;
}

/**
 * An error boundary and a Suspense boundary for one plugin. If the plugin crashes, its
 * contributions leave, and the provider's `onError` gets its name.
 *
 * @example
 * <PluginBoundary name="sync"><SyncPlugin /></PluginBoundary>
 */
export function PluginBoundary(props: PluginBoundaryProps): ReactElement {
  const { name } = props;
  checkPluginName('<PluginBoundary>', name);
  const hostScope = useHost('PluginBoundary', name).scope as Scope;
  const scope = useMemo(() => withRegistryOf(name, hostScope), [name, hostScope]);
  return (
    <PluginScope key={name} scope={scope} plugin={name}>
      <Boundaries {...props} scope={scope} />
    </PluginScope>
  );
}

function withRegistryOf(name: string, scope: Scope): Scope {
  const store = storeOfPlugin(checkedStore(scope.store, '<PluginBoundary>'), name);
  // Another plugin's content can be below, in one of this plugin's outlets.
  const storeOf: Parts['storeOf'] = (each) => (each.plugin === name ? store : each.store);
  return { ...scope, parts: { ...scope.parts, storeOf } };
}

function Boundaries(props: PluginBoundaryProps & { scope: Scope }): ReactElement {
  const { name: plugin, scope, errorFallback, loadingFallback, children } = props;
  const [failure, setFailure] = useState<{ error: unknown }>();

  function onCatch(error: unknown): void {
    // A later error is from a clean-up of what has crashed already.
    setFailure((first) => first ?? { error });
    scope.onError.value?.(error, { slot: '', id: undefined, plugin });
  }

  return (
    <>
      <ErrorCatcher onCatch={onCatch}>
        {() => !failure && <Suspense fallback={loadingFallback}>{children}</Suspense>}
      </ErrorCatcher>
      {failure && (
        <Suspense fallback={loadingFallback}>
          <Fallback
            fallback={errorFallback}
            error={failure.error}
            retry={() => setFailure(undefined)}
            plugin={plugin}
          />
        </Suspense>
      )}
    </>
  );
}

function Fallback({
  fallback,
  ...failure
}: PluginErrorFallbackProps & { fallback: PluginBoundaryProps['errorFallback'] }): ReactNode {
  return typeof fallback === 'function' ? fallback(failure) : fallback;
}
