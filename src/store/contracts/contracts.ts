import type { HostParts } from '../../protocol/host.js';
import type { SlotContract } from '../../protocol/public-types.js';
import type { Options, Render, Snapshot, Store, StoreContracts } from '../../protocol/store.js';
import { CREATE_CONTRACTS } from '../../protocol/symbols.js';
import { warnOnce } from '../../shared/warn-once.js';
import { isGivenAsEnabled } from '../contribution.js';
import { takeSnapshot } from '../snapshot.js';
import { notContracts } from './add-contracts.js';
import { applyToParts, applyToStore, readmitAll } from './apply-contracts.js';
import { checkMeta, mergeStoredMeta, withdrawWrongGroups } from './check-meta.js';
import { indexNames, lookUpName, type NameEntry } from './contract-names.js';
import { FormerProps } from './former-props.js';

export function createContracts(store: Store): StoreContracts {
  const contracts = new Contracts(store);
  applyToStore(store, contracts);
  return contracts;
}

/** The contracts of one store. They wrap the store and the provider's parts from outside. */
export class Contracts implements StoreContracts {
  all = new Map<string, SlotContract>();
  readonly #store: Store;
  #names = new Map<string, NameEntry>();
  readonly #formerProps = new Map<string, FormerProps>();
  /** Made anew when a name is added, so that the scope changes and everything looks its slot up again. */
  #extendedParts = new WeakMap<object, object>();

  constructor(store: Store) {
    this.#store = store;
  }

  add(contracts: readonly SlotContract[]): void {
    if (!contracts.every((each) => each && CREATE_CONTRACTS in Object(each))) throw notContracts();
    const isKnown = contracts.every((each) => this.all.get(each.slot) === each);
    if (isKnown) return;

    const slots = new Set(contracts.map(({ slot }) => slot));
    const all = [
      ...[...this.all.values()].filter(({ slot }) => !slots.has(slot)),
      ...new Set(contracts),
    ];
    const names = indexNames(all);
    const hasNewName = [...names].some(
      ([name, { contract }]) => this.#names.get(name)?.contract.slot !== contract.slot,
    );
    this.#names = names;
    this.all = new Map(all.map((each) => [each.slot, each]));
    if (!hasNewName) return;
    this.#extendedParts = new WeakMap();
    readmitAll(this.#store, this);
  }

  of(slot: string): SlotContract | undefined {
    return this.#lookUp(slot)?.contract;
  }

  readonly nameOf = (slot: string): string => {
    const found = this.#lookUp(slot);
    if (!found?.former) return slot;
    const { contract, name, suffix } = found;
    if (process.env.NODE_ENV !== 'production') {
      warnOnce(
        this,
        `Slot "${name}" is now called "${contract.slot}". The former name still works.`,
      );
    }
    return contract.slot + suffix;
  };

  /** Present if the name is a former one, under which the slot had other props. */
  formerPropsOf(slot: string): FormerProps | undefined {
    const found = this.#lookUp(slot);
    if (typeof found?.former !== 'function') return undefined;
    const { name, former } = found;
    const formerProps = this.#formerProps.get(name) ?? new FormerProps(former);
    formerProps.convert = former;
    this.#formerProps.set(name, formerProps);
    return formerProps;
  }

  check(slot: string, render: Render, options: Options): void {
    const schema = this.of(slot)?.meta;
    if (schema && render && isGivenAsEnabled(options)) checkMeta(slot, schema, options);
  }

  mergerOf(slot: string): ((meta: unknown, stored: object) => unknown) | undefined {
    const schema = this.of(slot)?.meta;
    return schema && ((meta, stored) => mergeStoredMeta(this.#store, slot, schema, meta, stored));
  }

  /** Takes the entries that inherit a wrong `meta` out of a snapshot that no one has read yet. */
  restrict(slot: string, snapshot: Snapshot): Snapshot {
    const schema = snapshot.adjust ? undefined : this.of(slot)?.meta;
    const { contributions } = snapshot;
    if (!schema || !contributions.some(({ options }) => options.inheritMeta)) return snapshot;
    const adjust = withdrawWrongGroups(this.#store, slot, schema);
    return Object.assign(snapshot, takeSnapshot(contributions, this.#store.comparer, adjust), {
      entries: undefined,
    });
  }

  extend<Scope, Parts extends HostParts<Scope>>(parts: Parts & HostParts<Scope>): Parts {
    if (!this.#extendedParts.has(parts)) this.#extendedParts.set(parts, applyToParts(parts, this));
    return this.#extendedParts.get(parts) as Parts;
  }

  #lookUp(slot: string): ReturnType<typeof lookUpName> {
    // A name of another type is refused where it is used.
    return typeof slot === 'string' ? lookUpName(this.#names, slot) : undefined;
  }
}
