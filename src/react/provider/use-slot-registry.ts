'use client';

import { namedRegistryOf, registryOf } from '../../registry/slot-registry.js';
import { checkedStore } from '../../registry/store-of.js';
import type { SlotRegistry } from '../../registry/types.js';
import type { Scope } from '../seam.js';
import { useHost } from './use-host.js';

const namedRegistries = /* @__PURE__ */ new WeakMap<Scope, SlotRegistry>();

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  const scope = useHost('useSlotRegistry').scope as Scope;
  const store = checkedStore(scope.store, 'useSlotRegistry()');
  if (scope.plugin === undefined) return registryOf(store);
  if (!namedRegistries.has(scope)) namedRegistries.set(scope, namedRegistryOf(store, scope.plugin));
  return namedRegistries.get(scope)!;
}
