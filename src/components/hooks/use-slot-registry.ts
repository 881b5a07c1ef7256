'use client';

import type { SlotRegistry } from '../../protocol/public-types.js';
import { useHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import { namedRegistryOf, registryOf } from '../../store/slot-registry.js';
import { checkedStore } from '../../store/store-of.js';

const namedRegistries = /* @__PURE__ */ new WeakMap<Scope, SlotRegistry>();

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  const scope = useHost('useSlotRegistry').scope as Scope;
  const store = checkedStore(scope.store, 'useSlotRegistry()');
  if (scope.plugin === undefined) return registryOf(store);
  if (!namedRegistries.has(scope)) namedRegistries.set(scope, namedRegistryOf(store, scope.plugin));
  return namedRegistries.get(scope)!;
}
