import type { SlotRegistry } from '../protocol/public-types.js';
import type { Store } from '../protocol/store.js';
import { STORE } from '../protocol/symbols.js';
import { STORE_VERSION, versionError } from '../protocol/versions.js';

/** The store, which may be from another copy of the package, if this copy can use it. */
export function checkedStore(store: Store | undefined, subject: string): Store {
  if (store?.version !== STORE_VERSION) throw versionError(subject);
  return store;
}

export function storeOf(registry: SlotRegistry): Store {
  const store = (registry as { [STORE]?: Store } | undefined)?.[STORE];
  if (store) return checkedStore(store, '`registry`');
  throw new TypeError('`registry` is not a registry. Make it with createSlotRegistry.');
}
