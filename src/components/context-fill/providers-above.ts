'use client';

// The one file that reads React's own tree: no public API lists the contexts above a component.
import { Component, type Context, type ReactNode } from 'react';

interface Fiber {
  readonly return: Fiber | null;
  readonly alternate: Fiber | null;
  /** A provider's is its context on React 19, and has that as `_context` on 18. */
  readonly type: { _context?: unknown } | string | null;
  readonly pendingProps: { value?: unknown; original?: MountedProvider };
}

/** One provider in React's tree. A provider that repeats it has this as its `original` prop. */
export interface MountedProvider {
  readonly context: Context<unknown>;
  readonly fiber: Fiber;
}

export function isSameProvider(a: MountedProvider, b: MountedProvider): boolean {
  return a.fiber === b.fiber || a.fiber === b.fiber.alternate;
}

/**
 * An outlet's `Nesting` has to come from the outlet, or a slot that shows itself is not stopped. It
 * is known by its shape, because it may be from another copy of the package.
 */
function isNesting(value: unknown): boolean {
  return 'refuseBranch' in Object(value);
}

function readProviders(instance: object): MountedProvider[] | undefined {
  const own = (instance as { _reactInternals?: Fiber })._reactInternals;
  if (!own?.return) return undefined;
  const providers: MountedProvider[] = [];
  for (let fiber: Fiber | null = own.return; fiber; fiber = fiber.return) {
    const { type, pendingProps } = fiber;
    if (!type || typeof type !== 'object') continue;
    const context = (type._context ?? type) as Context<unknown>;
    if (context.Provider !== type || isNesting(pendingProps.value)) continue;
    providers.push(pendingProps.original ?? { context, fiber });
  }
  // A slot's own provider is always there, so a tree with none has been misread.
  return providers.length > 0 ? providers : undefined;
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
