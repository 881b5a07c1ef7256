import { checkOptionsArgument } from '../collections/check-arguments.js';
import { checkOptions, checkRender, slotError } from './check-contribution.js';
import {
  createContribution,
  type Contribution,
  type Options,
  type Render,
} from './contribution.js';
import { checkSlotName, type SlotName } from './define-slot.js';
import { SlotStore } from './slot-store.js';
import { entriesOf } from './snapshot.js';
import type { ContributionHandle, SlotEntry, SlotRegistry, SlotRegistryOptions } from './types.js';

/**
 * A global symbol, so that a registry from another copy of the package works too. The number
 * changes when a store no longer fits the earlier releases.
 */
const STORE: unique symbol = /* @__PURE__ */ Symbol.for('react-ordered-slots/store/2');

/**
 * Makes a registry, for code outside React to contribute to. Give it to a `SlotProvider`.
 *
 * @example
 * const registry = createSlotRegistry();
 * const handle = registry.add(Toolbar, () => <PrintButton />, { order: 20 });
 */
export function createSlotRegistry(options?: SlotRegistryOptions): SlotRegistry {
  checkOptionsArgument(options, 'createSlotRegistry(');
  return registryOf(new SlotStore(options?.comparer));
}

/** The public face of a store. It is made on demand, so an app that never asks does not ship it. */
export function registryOf(store: SlotStore): SlotRegistry {
  store.registry ??= Object.assign(createMethods(store), { [STORE]: store });
  return store.registry;
}

export function storeOf(registry: SlotRegistry): SlotStore {
  const store = (registry as { [STORE]?: SlotStore })[STORE];
  if (store) return store;
  throw new TypeError(
    "`registry` is not a registry. Make it with this release's createSlotRegistry.",
  );
}

function createMethods(store: SlotStore): SlotRegistry {
  // Keys do not come from arrivals, which components use up at different rates on server and client.
  let keysGiven = 0;
  return {
    add(slot, render, options) {
      const contribution = createContribution(slot, `r${keysGiven++}`, store.nextArrival(), true);
      checkAndPut(store, contribution, render, options ?? {});
      return handleOf(store, contribution);
    },

    entries<Meta>(slot: SlotName<unknown, Meta>) {
      checkSlotName(slot);
      return entriesOf(store.snapshotOf(slot)) as readonly SlotEntry<Meta>[];
    },

    slots: () => store.slotNames().filter((slot) => store.snapshotOf(slot).lines.length > 0),

    subscribe(slot, listener) {
      checkSlotName(slot);
      if (typeof listener !== 'function') {
        throw slotError(slot, `the listener is of type ${typeof listener}. Pass a function.`);
      }
      return store.listeners.add(slot, {
        onChange() {
          try {
            listener();
          } catch (error) {
            // Whoever made the change is not at fault, and must still get its handle.
            console.error(`Slot "${slot}": a listener threw.`, error);
          }
        },
      });
    },

    batch: (change) => store.listeners.batch(change),
  };
}

function handleOf<Props, Meta>(
  store: SlotStore,
  contribution: Contribution,
): ContributionHandle<Props, Meta> {
  return {
    update({ render = contribution.render, ...changes }) {
      const { status, options, when } = contribution;
      if (status !== 'live') return;
      checkAndPut(store, contribution, render, { ...options, when, ...changes });
    },
    remove: () => store.remove(contribution),
  };
}

function checkAndPut(
  store: SlotStore,
  contribution: Contribution,
  render: Render,
  options: Options,
): void {
  checkOptions(contribution.slot, options);
  checkRender(contribution.slot, render);
  store.put(contribution, render, options);
}
