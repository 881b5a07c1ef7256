'use client';

import {
  createElement,
  useContext,
  useSyncExternalStore,
  type Context,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Render } from '../../protocol/store.js';
import type { FillProps, Inheriting } from '../../react/contributor/fill.js';
import { toRender } from '../../react/contributor/to-render.js';
import { useHost } from '../../react/provider/use-host.js';
import { slotError } from '../../store/check-contribution.js';
import { isSameProvider, ProvidersAbove, type MountedProvider } from './providers-above.js';

/** A context of any value. `Context<unknown>` would not take a `Context<string>`. */
type AnyContext = Pick<Context<unknown>, 'displayName'> & { Provider: object; Consumer: object };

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
  const fill = props as FillProps;
  if (contexts === undefined) {
    return (
      <ProvidersAbove
        select={nearestOfEachContext}
        render={(providers) => <FillWithAllContexts fill={fill} providers={providers} />}
      />
    );
  }
  if (!Array.isArray(contexts) || !contexts.every((each) => each?.Consumer)) {
    throw slotError(slot, '`contexts` is not a list of contexts. Pass what createContext returns.');
  }
  return (
    <FillWithListedContexts
      key={contexts.length}
      fill={fill}
      contexts={contexts as Context<unknown>[]}
    />
  );
}

function FillWithListedContexts(props: {
  fill: FillProps;
  contexts: Context<unknown>[];
}): ReactNode {
  const { fill, contexts } = props;
  const values = useValues(contexts);
  return useFill(fill, (content) =>
    contexts.reduce(
      (inner, { Provider }, index) => <Provider value={values[index]}>{inner}</Provider>,
      content,
    ),
  );
}

const subscribeToNothing = (): (() => void) => () => {};

function FillWithAllContexts(props: { fill: FillProps; providers: MountedProvider[] }): ReactNode {
  const { fill, providers } = props;
  const values = useValues(providers.map(({ context }) => context));
  // The server has no tree to read, so the contribution is off until it has hydrated.
  const isServerPass = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  const element = useFill(isServerPass ? { ...fill, enabled: false } : fill, (content) => (
    <CarriedContexts providers={providers} values={values}>
      {content}
    </CarriedContexts>
  ));
  if (providers.length === 0 && !isServerPass) {
    throw slotError(fill.slot, "ContextFill cannot read this React's tree. Pass `contexts`.");
  }
  return element;
}

/** At the outlet, provides the contributor's values again. */
function CarriedContexts(props: {
  providers: MountedProvider[];
  values: unknown[];
  children: ReactNode;
}): ReactElement {
  const { providers, values, children } = props;
  return (
    <ProvidersAbove
      select={(aboveOutlet = []) => providers.map((each) => !isHiddenByNearer(each, aboveOutlet))}
      render={(isCarried) =>
        providers.reduce((inner, original, index) => {
          const provided = { value: values[index], original };
          return isCarried[index]
            ? createElement(original.context.Provider, provided, inner)
            : inner;
        }, children)
      }
    />
  );
}

function useValues(contexts: Context<unknown>[]): unknown[] {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- the length never changes under a component
  return contexts.map((context) => useContext(context));
}

/** What `Fill` does, with the content wrapped. An empty child stays empty. */
function useFill(fill: FillProps, wrap: (content: ReactNode) => ReactNode): ReactNode {
  const { slot, children } = fill;
  const { parts, scope } = useHost('ContextFill', slot);
  const render = toRender(children);
  const wrapped: Render = render && ((props, context) => wrap(render(props, context)));
  if (process.env.NODE_ENV !== 'production' && render) {
    // The host warns of an async callback, and of a component that is passed as one.
    Object.setPrototypeOf(wrapped, Object.getPrototypeOf(render));
    Object.defineProperty(wrapped, 'name', { value: render.name });
  }
  return parts.useContribution(scope, slot, wrapped, fill, 'ContextFill').element;
}

function nearestOfEachContext(providers: MountedProvider[] = []): MountedProvider[] {
  const seen = new Set<unknown>();
  return providers.filter(({ context }) => !seen.has(context) && seen.add(context));
}

/** Whether the provider is above the outlet too, where a nearer one gives its context again. */
function isHiddenByNearer(provider: MountedProvider, aboveOutlet: MountedProvider[]): boolean {
  const ofContext = aboveOutlet.filter(({ context }) => context === provider.context);
  return ofContext.findIndex((each) => isSameProvider(each, provider)) > 0;
}
