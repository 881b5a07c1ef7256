import type { SlotRegistry } from './slot-registry.js';
import type { SlotStore } from './slot-store.js';

/** A global symbol, so that a registry from another copy of the package works too. */
export const STORE: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots');

export function storeOf(registry: SlotRegistry): SlotStore {
  const store = (registry as { [STORE]?: SlotStore })[STORE];
  if (!store) throw new TypeError('`registry` is not a registry. Make it with createSlotRegistry.');
  return store;
}
