'use client';

import { useContext, type ReactElement, type ReactNode } from 'react';
import type { SharedViewProps } from '../../protocol/host.js';
import type { RenderContext } from '../../protocol/public-types.js';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { ProvidedContext, useValues } from './carried-contexts.js';
import { provide, ProvidersAbove, type MountedProvider } from './providers-above.js';

type View = ReactElement<SharedViewProps> | null;

/** Whether the view, or one that it wraps, is from another plugin than this, or from the host. */
function hasOtherOwner(view: View, plugin: string | undefined): boolean {
  if (!view) return false;
  return view.props.contribution.plugin !== plugin || hasOtherOwner(view.props.replaced, plugin);
}

/** A callback's second argument, where what another owner has contributed sees no carried context. */
export function hideCarriedFromOthers(
  context: RenderContext<never>,
  plugin: string | undefined,
): RenderContext<never> {
  if (!hasOtherOwner(context.replaced as View, plugin)) return context;
  return {
    ...context,
    replaced: <OutletContexts>{context.replaced}</OutletContexts>,
    renderReplaced: (props) => <OutletContexts>{context.renderReplaced(props)}</OutletContexts>,
  };
}

/** Provides the outlet's values again, but for the providers that the wrapper has rendered itself. */
function OutletContexts({ children }: { children: ReactNode }): ReactNode {
  const provided = useContext(ProvidedContext);
  const contexts = provided?.contexts ?? [];
  const current = useValues(contexts);
  const nearestScope = usableScopeOf(useNearestHost());
  if (!provided) return children;

  const { values, outletValues, sources, scope, outletScope } = provided;
  /** @param nearest Without them, a provider can be told from the carried one only by its value. */
  const render = (nearest?: (MountedProvider | undefined)[]): ReactNode =>
    contexts.reduce(
      (inner, context, index) => {
        const isCarried = nearest
          ? [sources![index]!.atContributor, sources![index]!.atOutlet].includes(nearest[index])
          : Object.is(current[index], values[index]);
        return isCarried
          ? provide(context, outletValues[index], sources?.[index]!.atOutlet, inner)
          : provide(context, current[index], nearest?.[index], inner);
      },
      <InScope scope={nearestScope === scope ? outletScope : nearestScope!}>{children}</InScope>,
    );
  if (!sources) return render();
  return (
    <ProvidersAbove<(MountedProvider | undefined)[]>
      select={(above = []) => contexts.map((each) => above.find(({ context }) => context === each))}
      render={render}
    />
  );
}

function InScope({ scope, children }: { scope: Scope; children: ReactNode }): ReactElement {
  return useHostProvider(scope, children);
}
