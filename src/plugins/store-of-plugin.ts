import { shareUpdatePasses } from '../react/entries/use-update-pass.js';
import { registryOf } from '../registry/slot-registry.js';
import type { SlotStore } from '../registry/slot-store.js';
import { createPluginRegistry } from './plugin-registry.js';

/**
 * The same store, but with a `registry` that names what it adds. `useSlotRegistry` returns that
 * field in every copy of the package, so a plugin needs no rebuild to be named.
 */
export function storeOfPlugin(store: SlotStore, name: string): SlotStore {
  const registry = createPluginRegistry(registryOf(store), name);
  const ofPlugin = new Proxy(store, {
    get(_store, field: keyof SlotStore) {
      const value = field === 'registry' ? registry : store[field];
      // Private fields do not work through a proxy.
      return typeof value === 'function' ? value.bind(store) : value;
    },
  });
  shareUpdatePasses(store, ofPlugin);
  return ofPlugin;
}
