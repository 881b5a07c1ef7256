import type { HostParts } from '../../protocol/host.js';
import { routeBySlot } from '../../protocol/route-by-slot.js';
import type { Contribution, Store } from '../../protocol/store.js';
import { asGiven } from '../contribution.js';
import type { Contracts } from './contracts.js';

/** A registry from any copy of the package calls these methods, so it needs to know of no contract. */
export function applyToStore(store: Store, contracts: Contracts): void {
  const { listeners } = store;
  const put = store.put.bind(store);
  const snapshotOf = store.snapshotOf.bind(store);
  const addListener = listeners.add.bind(listeners);
  const givenNames = new WeakMap<Contribution, string>();

  listeners.add = (slot, listener) => addListener(contracts.nameOf(slot), listener);
  store.snapshotOf = (slot) => contracts.restrict(slot, snapshotOf(contracts.nameOf(slot)));
  store.put = (contribution, render, options) => {
    // A component's has been through `applyToParts`.
    if (!contribution.fromRegistry) return put(contribution, render, options);
    const givenName = givenNames.get(contribution) ?? contribution.slot;
    const slot = contracts.nameOf(givenName);
    contracts.check(givenName, render, options);
    if (slot !== givenName) {
      for (const listener of store.beforeRegistryChange) listener(slot);
      givenNames.set(Object.assign(contribution, { slot }), givenName);
    }
    const former = contracts.formerPropsOf(givenName);
    put(
      contribution,
      render && (former?.adaptRender(render) ?? render),
      former?.adaptOptions(options) ?? options,
    );
  };
}

/** For what was added to a registry before a provider brought the contracts. */
export function readmitAll(store: Store, contracts: Contracts): void {
  const added = store
    .slotNames()
    .filter((slot) => contracts.of(slot))
    .flatMap((slot) => store.contributionsOf(slot));
  for (const contribution of added.filter(({ fromRegistry }) => fromRegistry)) {
    const { slot, render } = contribution;
    try {
      if (contracts.nameOf(slot) !== slot) store.remove(contribution);
      store.put(contribution, render, asGiven(contribution));
    } catch (error) {
      // Whoever added it is no longer there to be told, and the host is not at fault.
      store.remove(contribution);
      console.error(error);
    }
  }
}

export function applyToParts<Scope>(
  parts: HostParts<Scope>,
  contracts: Contracts,
): HostParts<Scope> {
  const renamed = routeBySlot(parts, (slot) => [parts, contracts.nameOf(slot)]);
  return {
    ...renamed,
    // The server's snapshots do not come from the store.
    resolve: (scope, slot, snapshot, isServerPass) =>
      parts.resolve(scope, slot, contracts.restrict(slot, snapshot), isServerPass),

    useContribution(scope, slot, content, options, caller) {
      const former = contracts.formerPropsOf(slot);
      if (!former) return renamed.useContribution(scope, slot, content, options, caller);
      const adapt = caller === 'PortalFill' ? 'adaptPlaceholder' : 'adaptRender';
      const adapted = typeof content === 'function' ? former[adapt](content) : content;
      return renamed.useContribution(
        scope,
        slot,
        adapted,
        options && former.adaptOptions(options),
        caller,
      );
    },

    useOutlet(scope, props) {
      const former = contracts.formerPropsOf(props.name);
      return renamed.useOutlet(scope, former?.adaptOutlet(props) ?? props);
    },
  };
}
