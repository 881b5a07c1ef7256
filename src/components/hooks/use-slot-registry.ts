'use client';

import { useInsertionEffect, useMemo, useRef, useState } from 'react';
import type { ContributionHandle, SlotRegistry } from '../../protocol/public-types.js';
import type { Options, Render, Store } from '../../protocol/store.js';
import { useIsServerPass } from '../../react/lifecycle/use-is-server-pass.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { slotError } from '../../store/check-contribution.js';
import { namedRegistryOf, registryOf } from '../../store/slot-registry.js';
import { checkedStore } from '../../store/store-of.js';

const namedRegistries = /* @__PURE__ */ new WeakMap<Scope, SlotRegistry>();

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  const scope = useHost('useSlotRegistry').scope as Scope;
  const store = checkedStore(scope.store, 'useSlotRegistry()');
  const registry = registryIn(scope, store);
  const [isFromServer] = useState(useIsServerPass());
  const hasCommitted = useRef(false);
  useInsertionEffect(() => {
    hasCommitted.current = true;
  }, []);
  return useMemo(
    // eslint-disable-next-line react-hooks/refs -- `add` reads it later
    () => (isFromServer ? refusingAddsUntil(hasCommitted, registry) : registry),
    [isFromServer, registry],
  );
}

function registryIn(scope: Scope, store: Store): SlotRegistry {
  if (scope.plugin === undefined) return registryOf(store);
  if (!namedRegistries.has(scope)) namedRegistries.set(scope, namedRegistryOf(store, scope.plugin));
  return namedRegistries.get(scope)!;
}

/** Nothing commits on the server, so nothing there would ever remove what a render has added. */
function refusingAddsUntil(
  hasCommitted: { current: boolean },
  registry: SlotRegistry,
): SlotRegistry {
  function add(slot: string, render: Render, options?: Options): ContributionHandle<never> {
    if (hasCommitted.current) return registry.add<never>(slot, render, options);
    throw slotError(
      slot,
      'a component called `registry.add` while it rendered on the server, where that would reach ' +
        'other requests. Contribute with `useSlot`, or add in an effect.',
    );
  }
  return { ...registry, add };
}
