import type { SlotContract } from '../../protocol/public-types.js';
import type { Store, StoreContracts } from '../../protocol/store.js';
import { CREATE_CONTRACTS } from '../../protocol/symbols.js';

export interface DefinedContract extends SlotContract {
  readonly [CREATE_CONTRACTS]: (store: Store) => StoreContracts;
}

/** A contract brings its own code, so this is all that an app without one ships. */
export function addContracts(store: Store, contracts: readonly SlotContract[] | undefined): void {
  if (contracts == null || contracts.length === 0) return;
  const create = (contracts[0] as DefinedContract | undefined)?.[CREATE_CONTRACTS];
  if (!create) throw notContracts();
  (store.contracts ??= create(store)).add(contracts);
}

export function notContracts(): Error {
  return new TypeError('`contracts` is not a list of contracts. Make each with defineContract.');
}
