import type { Scope } from '../react/seam.js';
import { useNearestHost } from '../react/provider/use-host.js';
import { PROTOCOL } from '../registry/protocol.js';
import type { SlotStore } from '../registry/slot-store.js';
import { checkedStore, storeOf } from '../registry/store-of.js';
import type { SlotRegistry } from '../registry/types.js';

/** The store to inspect, and the nearest provider's scope if that is for the same store. */
export function useInspectedStore(registry?: SlotRegistry): [SlotStore, Scope | undefined] {
  const host = useNearestHost();
  if (!host && !registry) {
    throw new Error(
      '<SlotInspector> needs a <SlotProvider> above it. Add one, or pass `registry`.',
    );
  }
  const scope = host?.protocol === PROTOCOL ? (host.scope as Scope) : undefined;
  const store = registry ? storeOf(registry) : checkedStore(scope?.store, '<SlotInspector>');
  return [store, store === scope?.store ? scope : undefined];
}
