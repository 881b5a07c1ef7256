import { registryOf } from './registry-of.js';
import type { SlotRegistry, SlotRegistryOptions } from './slot-registry.js';
import { SlotStore } from './slot-store.js';

/**
 * Makes a registry, for code outside React to contribute to. Give it to a `SlotProvider`.
 *
 * @example
 * const registry = createSlotRegistry();
 * const handle = registry.add(Toolbar, () => <PrintButton />, { order: 20 });
 */
export function createSlotRegistry(options?: SlotRegistryOptions): SlotRegistry {
  return registryOf(new SlotStore(options?.comparer));
}
