'use client';

import type { Context, ReactElement, ReactNode } from 'react';
import type { OutletContext } from '../../protocol/host.js';
import type { RenderCallback } from '../../protocol/public-types.js';
import { KEEP_CONTEXTS } from '../../protocol/symbols.js';
import type { FillProps, Inheriting } from '../../react/contributor/fill.js';
import { toRender } from '../../react/contributor/to-render.js';
import { useAwaitsHydration } from '../../react/lifecycle/use-is-server-pass.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { slotError } from '../../store/check-contribution.js';
import { CarriedContexts, ProvidedContext, useValues, type Carried } from './carried-contexts.js';
import { isContext, ProvidersAbove, type MountedProvider } from './providers-above.js';
import { hideCarriedFromOthers } from './replaced.js';

/** A context of any value. `Context<unknown>` would not take a `Context<string>`. */
type AnyContext = Pick<Context<unknown>, 'displayName'> & { Provider: object };

/** Props of `ContextFill`. */
export interface ContextFillProps<
  Props = Record<string, unknown>,
  Meta = unknown,
> extends FillProps<Props, Meta> {
  /**
   * Carries only these contexts, always from the contributor. That reads no private field of
   * React's, and works on the server. A list of another length mounts the content anew.
   * @default every context above the contributor
   */
  contexts?: readonly AnyContext[] | undefined;
}

/** A `ContextFill` that, with `inheritMeta`, may give only some of the slot's `meta`. */
export function ContextFill<Props = Record<string, unknown>, Meta = unknown>(
  props: ContextFillProps<Props, Meta> | Inheriting<ContextFillProps<Props, Meta>, Meta>,
): ReactElement | null;
/**
 * A `Fill` whose content also sees its contributor's contexts. It adds no DOM element.
 *
 * @example
 * <ContextFill slot={PageActions}><SaveButton /></ContextFill>
 */
export function ContextFill<Props = Record<string, unknown>, Meta = unknown>(
  props: ContextFillProps<Props, Meta>,
): ReactElement | null;
export function ContextFill<Props, Meta>(
  props: ContextFillProps<Props, Meta | Partial<Meta>>,
): ReactElement | null {
  const { slot, contexts } = props;
  const fill = props as ContextFillProps;
  if (contexts === undefined) {
    return (
      <ProvidersAbove
        select={contextsOf}
        render={(found) => <FillWithContexts fill={fill} {...found} />}
      />
    );
  }
  if (!Array.isArray(contexts) || !contexts.every(isContext)) {
    throw slotError(slot, '`contexts` is not a list of contexts. Pass what createContext returns.');
  }
  const listed = contexts as Context<unknown>[];
  return <FillWithContexts key={listed.length} fill={fill} contexts={listed} />;
}

interface FoundContexts {
  /** `undefined` if React's tree cannot be read, as on the server. */
  contexts: readonly Context<unknown>[] | undefined;
  providers?: readonly MountedProvider[] | undefined;
}

function contextsOf(providers: MountedProvider[] | undefined): FoundContexts {
  const all = new Set<unknown>(providers?.map(({ context }) => context));
  all.delete(ProvidedContext);
  return { providers, contexts: providers && ([...all] as Context<unknown>[]) };
}

/** What `Fill` does, with the content wrapped. An empty child stays empty. */
function FillWithContexts(props: FoundContexts & { fill: ContextFillProps }): ReactNode {
  const { fill, contexts = [], providers } = props;
  const { slot, children } = fill;
  const { parts, scope } = useHost('ContextFill', slot);
  const values = useValues(contexts);
  // The server has no tree to read, so the contribution is off until it has hydrated.
  const isOff = useAwaitsHydration() && !fill.contexts;
  if (!props.contexts && !isOff) {
    throw slotError(slot, "ContextFill cannot read this React's tree. Pass `contexts`.");
  }

  const carried = { slot, contexts, values, providers, scope: scope as Scope };
  const render = toRender(children);
  const wrapped = render && withContexts(render, carried);
  if (process.env.NODE_ENV !== 'production' && render) {
    // The host warns of an async callback, and of a component that is passed as one.
    Object.setPrototypeOf(wrapped, Object.getPrototypeOf(render));
    Object.defineProperty(wrapped, 'name', { value: render.name });
  }
  const options = isOff ? { ...fill, enabled: false } : fill;
  return parts.useContribution(scope, slot, wrapped, options, 'ContextFill').element;
}

function withContexts(render: RenderCallback<never>, carried: Carried): RenderCallback<never> {
  return (props, context) => (
    <CarriedContexts carried={carried} keepContexts={(context as OutletContext)[KEEP_CONTEXTS]}>
      {render(props, hideCarriedFromOthers(context, carried.scope.plugin))}
    </CarriedContexts>
  );
}
