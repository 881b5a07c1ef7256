import { STORE, STORE_VERSION, versionError } from './protocol.js';
import type { SlotStore } from './slot-store.js';
import type { SlotRegistry } from './types.js';

/** Where a registry of version 2 held its store. */
export const VERSION_2_STORE: symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/store/2');

/** The store, which may be from another copy of the package, if this copy can use it. */
export function checkedStore(store: { version: number } | undefined, subject: string): SlotStore {
  if (store?.version !== STORE_VERSION) throw versionError(subject);
  return store as SlotStore;
}

export function storeOf(registry: SlotRegistry): SlotStore {
  const store = (registry as { [STORE]?: SlotStore } | undefined)?.[STORE];
  if (store || VERSION_2_STORE in Object(registry)) return checkedStore(store, '`registry`');
  throw new TypeError('`registry` is not a registry. Make it with createSlotRegistry.');
}
