'use client';

import {
  Suspense,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
  type ErrorInfo,
  type ReactElement,
  type ReactNode,
} from 'react';
import { stackOf } from '../../react/errors/caught-errors.js';
import { ErrorCatcher } from '../../react/errors/error-catcher.js';
import { useCommitEffect } from '../../react/lifecycle/use-commit-effect.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { checkPluginName } from '../../store/plugin-registry.js';
import { checkedStore } from '../../store/store-of.js';
import { PluginLoad } from './plugin-load.js';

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
  checkPluginName('<PluginBoundary>', props.name);
  return <NamedPlugin key={props.name} {...props} />;
}

const NOTHING_CAUGHT = {};

function NamedPlugin(props: PluginBoundaryProps): ReactElement {
  const { name: plugin, errorFallback, loadingFallback, children } = props;
  const hostScope = useHost('PluginBoundary', plugin).scope as Scope;
  const scope = useMemo(() => scopeOfPlugin(hostScope, plugin), [hostScope, plugin]);
  const [failure, setFailure] = useState<{ error: unknown }>();
  // eslint-disable-next-line react-hooks/exhaustive-deps -- it reads only what goes with the store
  const load = useMemo(() => new PluginLoad(scope), [scope.store]);
  useCommitEffect(() => load.show(), [load]);
  useCommitEffect(() => failure && load.showCrash(failure.error), [load, failure]);
  const discard = (): void => scope.parts.discardPlugin?.(scope);
  // Later, because an insertion effect may not set state. StrictMode does not run that twice.
  useInsertionEffect(() => () => void Promise.resolve().then(discard), []);

  const caught = useRef<unknown>(NOTHING_CAUGHT);
  useCommitEffect(() => {
    caught.current = NOTHING_CAUGHT;
  });
  function onCatch(error: unknown, { componentStack }: ErrorInfo): void {
    // Each of the plugin's readers throws the one error of a loop.
    if (caught.current === error) return;
    caught.current = error;
    // A later error is from a clean-up of what has crashed already.
    setFailure((first) => first ?? { error });
    discard();
    scope.onError.value?.(error, { slot: '', id: undefined, plugin, ...stackOf(componentStack) });
  }

  const content = (
    <Suspense fallback={loadingFallback}>
      {children}
      <LoadSignal load={load} onMountAnew={discard} />
    </Suspense>
  );
  return useHostProvider(
    scope,
    <>
      <ErrorCatcher onCatch={onCatch}>{() => !failure && content}</ErrorCatcher>
      {failure && (
        <Suspense fallback={loadingFallback}>
          <PluginErrorFallback
            fallback={errorFallback}
            error={failure.error}
            retry={() => setFailure(undefined)}
            plugin={plugin}
          />
        </Suspense>
      )}
    </>,
  );
}

function scopeOfPlugin(scope: Scope, plugin: string): Scope {
  checkedStore(scope.store, '<PluginBoundary>');
  const outerPlugins =
    scope.plugin === undefined ? undefined : [...(scope.outerPlugins ?? []), scope.plugin];
  return { ...scope, plugin, outerPlugins };
}

/** Mounts along with the plugin's components. */
function LoadSignal(props: { load: PluginLoad; onMountAnew(): void }): null {
  const { load, onMountAnew } = props;
  const isHydrating = useIsServerPass();
  useCommitEffect(() => load.showContent(), [load]);
  useCommitEffect(() => {
    if (!isHydrating) onMountAnew();
  }, []);
  return null;
}

function PluginErrorFallback({
  fallback,
  ...failure
}: PluginErrorFallbackProps & { fallback: PluginBoundaryProps['errorFallback'] }): ReactNode {
  return typeof fallback === 'function' ? fallback(failure) : fallback;
}
