'use client';

// The one file that reads React's own tree: no public API lists the contexts above a component.
import {
  Component,
  createElement,
  type Context,
  type Provider,
  type ReactElement,
  type ReactNode,
} from 'react';
import { IS_REACT_18 } from '../../react/lifecycle/react-versions.js';

interface Fiber {
  readonly return: Fiber | null;
  readonly alternate: Fiber | null;
  readonly type: ReactObject | string | null;
  readonly pendingProps: { value?: unknown; original?: MountedProvider };
}

interface ReactObject {
  readonly $$typeof?: symbol;
  readonly _context?: unknown;
}

/** One provider in React's tree. A provider that repeats it has this as its `original` prop. */
export interface MountedProvider {
  readonly context: Context<unknown>;
  readonly fiber: Fiber;
}

const CONTEXT = /* @__PURE__ */ Symbol.for('react.context');
/** Only on React 18. On 19 a context is its own provider. */
const PROVIDER = /* @__PURE__ */ Symbol.for('react.provider');

const providerTypes = /* @__PURE__ */ new WeakMap<object, ReactObject>();

export function isContext(value: unknown): boolean {
  return (value as ReactObject | undefined)?.$$typeof === CONTEXT;
}

/** It does not use `context.Provider`, which `use-context-selector` replaces with a component. */
export function provide(
  context: Context<unknown>,
  value: unknown,
  original: MountedProvider | undefined,
  children: ReactNode,
): ReactElement {
  if (IS_REACT_18 && !providerTypes.has(context)) {
    providerTypes.set(context, { $$typeof: PROVIDER, _context: context });
  }
  const type = (providerTypes.get(context) ?? context) as Provider<unknown>;
  const props = { value, original };
  return createElement(type, props, children);
}

export function isSameProvider(a: MountedProvider, b: MountedProvider): boolean {
  return a.fiber === b.fiber || a.fiber === b.fiber.alternate;
}

/**
 * Whether it holds a `Host` or a `Nesting`, which are not carried as they are. They are known by
 * their shapes, because they may be from another copy of the package.
 */
function isOfSlots({ pendingProps }: Fiber): boolean {
  const value = Object(pendingProps.value) as object;
  return 'refuseBranch' in value || ('protocol' in value && 'parts' in value && 'scope' in value);
}

function readProviders(instance: object): MountedProvider[] | undefined {
  const providers: MountedProvider[] = [];
  // A slot's own provider is always there, so a tree without one has been misread.
  let isReadable = false;
  const own = (instance as { _reactInternals?: Fiber })._reactInternals;
  for (let fiber = own?.return; fiber; fiber = fiber.return) {
    const type = fiber.type as ReactObject | null;
    if (type?.$$typeof !== (IS_REACT_18 ? PROVIDER : CONTEXT)) continue;
    const context = (IS_REACT_18 ? type._context : type) as Context<unknown>;
    if (isOfSlots(fiber)) isReadable = true;
    else providers.push(fiber.pendingProps.original ?? { context, fiber });
  }
  return isReadable ? providers : undefined;
}

/**
 * Renders with what `select` makes of the providers above it. Those come nearest first, or as
 * `undefined` if the tree cannot be read. It asks once, because a component's ancestors never change.
 */
export class ProvidersAbove<Selected extends object> extends Component<{
  select(providers: MountedProvider[] | undefined): Selected;
  render(selected: Selected): ReactNode;
}> {
  #selected: Selected | undefined;

  override render(): ReactNode {
    this.#selected ??= this.props.select(readProviders(this));
    return this.props.render(this.#selected);
  }
}
