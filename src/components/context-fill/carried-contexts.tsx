'use client';

import {
  createContext,
  useContext,
  useMemo,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import { REVISION_OF_0_4 } from '../../protocol/versions.js';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { warnOnce } from '../../shared/warn-once.js';
import { mergeScopes } from './merge-scopes.js';
import { provide, ProvidersAbove, type MountedProvider } from './providers-above.js';
import { sourceOf, type Source } from './source-of.js';
import { useContentOfOneUpdate } from './use-content-of-one-update.js';

/** What one render of a contributor has read. */
export interface Carried {
  readonly slot: string;
  readonly contexts: readonly Context<unknown>[];
  readonly values: readonly unknown[];
  /** All those above the contributor, nearest first. Listed contexts come without them. */
  readonly providers: readonly MountedProvider[] | undefined;
  readonly scope: Scope;
}

/** What the content is given, beside what the outlet has, for each of the contexts. */
export interface Provided {
  readonly contexts: readonly Context<unknown>[];
  readonly values: readonly unknown[];
  readonly scope: Scope;
  readonly outletValues: readonly unknown[];
  readonly sources: readonly Source[] | undefined;
  readonly outletScope: Scope;
}

export const ProvidedContext = /* @__PURE__ */ createContext<Provided | undefined>(undefined);

interface CarriedContextsProps {
  carried: Carried;
  keepContexts: boolean | undefined;
  children: ReactNode;
}

export function useValues(contexts: readonly Context<unknown>[]): unknown[] {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the length never changes under a component
  return contexts.map((context) => useContext(context));
}

/** At the outlet, provides the contributor's values again. */
export function CarriedContexts(props: CarriedContextsProps): ReactElement {
  const { contexts, providers } = props.carried;
  if (!providers) return <Providers {...props} sources={undefined} />;
  return (
    <ProvidersAbove
      select={(aboveOutlet = []) => contexts.map((each) => sourceOf(each, providers, aboveOutlet))}
      render={(sources) => <Providers {...props} sources={sources} />}
    />
  );
}

function Providers(props: CarriedContextsProps & { sources: Source[] | undefined }): ReactElement {
  const { carried, keepContexts, sources } = props;
  const { contexts } = carried;
  const outletValues = useValues(contexts);
  const outletScope = usableScopeOf(useNearestHost()) ?? carried.scope;
  const scopeToMerge = sources && carried.scope;
  const scope = useMemo(
    () => (scopeToMerge ? mergeScopes(scopeToMerge, outletScope) : outletScope),
    [scopeToMerge, outletScope],
  );
  const areEqual = outletValues.map((value, index) => Object.is(value, carried.values[index]));
  const children = useContentOfOneUpdate(props.children, areEqual, sources, outletScope);
  if (process.env.NODE_ENV !== 'production' && keepContexts === undefined) {
    warnOfClash(carried, areEqual, sources);
  }

  const isFromOutlet = (index: number): boolean => {
    const kind = sources?.[index]!.kind;
    return kind === 'nearer at the outlet' || (kind === 'one on each side' && !!keepContexts);
  };
  const values = contexts.map(
    (_, index) => (isFromOutlet(index) ? outletValues : carried.values)[index],
  );
  const originals = contexts.map(
    (_, index) => sources?.[index]![isFromOutlet(index) ? 'atOutlet' : 'atContributor'],
  );
  const provided = { contexts, values, scope, outletValues, sources, outletScope };
  return useHostProvider(
    scope,
    contexts.reduce(
      (inner, context, index) => provide(context, values[index], originals[index], inner),
      <ProvidedContext.Provider value={provided}>{children}</ProvidedContext.Provider>,
    ),
  );
}

function warnOfClash(carried: Carried, areEqual: boolean[], sources: Source[] | undefined): void {
  const { slot, contexts, scope } = carried;
  const clashing = contexts.filter(
    (_, index) => sources?.[index]!.kind === 'one on each side' && !areEqual[index],
  );
  // An older host has no such prop.
  if (clashing.length === 0 || scope.revision < REVISION_OF_0_4) return;
  const names = clashing.map(({ displayName }) => displayName ?? 'a context with no displayName');
  warnOnce(
    scope.store,
    `Slot "${slot}": the outlet and a ContextFill each have their own provider of ${names.join(', ')}. ` +
      "Pass `keepContexts` to the outlet if its own should win, as a menu's should, or " +
      "`keepContexts={false}` if the contributor's should, as it does now.",
    `contexts clash in ${slot}`,
  );
}
