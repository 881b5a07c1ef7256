import type {
  ContributionHandle,
  SlotEntry,
  SlotName,
  SlotRegistry,
  SlotRegistryOptions,
} from '../protocol/public-types.js';
import type { Contribution, Options, Render, Store } from '../protocol/store.js';
import { PLUGIN, STORE, type PluginOption } from '../protocol/symbols.js';
import { checkOptionsArgument } from '../values/collections/check-arguments.js';
import { SortedOnRead } from '../values/collections/sorted-on-read.js';
import { checkOptions, checkRender, slotError } from './check-contribution.js';
import { addContracts } from './contracts/add-contracts.js';
import { asGiven, createContribution } from './contribution.js';
import { checkSlotName } from './define-slot.js';
import { SlotStore } from './slot-store.js';
import { entriesOf } from './snapshot.js';
import { warnOfMetaOnly } from './warn-of-mistakes.js';

/**
 * Makes a registry, for code outside React to contribute to. Give it to a `SlotProvider`.
 *
 * @example
 * const registry = createSlotRegistry();
 * const handle = registry.add(Toolbar, () => <PrintButton />, { order: 20 });
 */
export function createSlotRegistry(options?: SlotRegistryOptions): SlotRegistry {
  checkOptionsArgument(options, 'createSlotRegistry(');
  const store = new SlotStore(SortedOnRead, options?.comparer);
  addContracts(store, options?.contracts);
  return registryOf(store);
}

/** The public face of a store. It is made on demand, so an app that never asks does not ship it. */
export function registryOf(store: Store): SlotRegistry {
  return (store.registry ??= Object.assign(createMethods(store), { [STORE]: store }));
}

/** The same, but what it adds has a plugin's name. */
export function namedRegistryOf(store: Store, plugin: string): SlotRegistry {
  const registry = registryOf(store);
  const add = (slot: string, render: Render, options?: Options): ContributionHandle<never> =>
    registry.add<never>(slot, render, withPlugin(plugin, options));
  return { ...registry, add };
}

/** Options that have a name already keep it: they come through an inner plugin's registry. */
export function withPlugin(plugin: string, options: Options | undefined): Options & PluginOption {
  return { [PLUGIN]: plugin, ...options };
}

function createMethods(store: Store): SlotRegistry {
  // Not sequence numbers, which components use up at different rates on the server and the client.
  let keysGiven = 0;
  return {
    add(slot: string, render: Render, options?: Options) {
      const key = `r${keysGiven++}`;
      const plugin = (options as PluginOption | undefined)?.[PLUGIN];
      const contribution = createContribution(slot, key, store.nextSequence(), true, plugin);
      checkAndPut(store, contribution, render, options ?? {});
      if (process.env.NODE_ENV !== 'production' && !render && options)
        warnOfMetaOnly(store, slot, options);
      return handleOf(store, contribution);
    },

    entries<Meta>(slot: SlotName<unknown, Meta>) {
      checkSlotName(slot);
      return entriesOf(store.snapshotOf(slot)) as readonly SlotEntry<Meta>[];
    },

    slots: () => store.slotNames().filter((slot) => store.snapshotOf(slot).groups.length > 0),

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

function handleOf(store: Store, contribution: Contribution): ContributionHandle<never> {
  return {
    update({ render = contribution.render, ...changes }) {
      if (contribution.status !== 'active') return;
      checkAndPut(store, contribution, render, { ...asGiven(contribution), ...changes });
    },
    remove() {
      announceChange(store, contribution);
      store.remove(contribution);
    },
  };
}

function checkAndPut(
  store: Store,
  contribution: Contribution,
  render: Render,
  options: Options,
): void {
  checkOptions(contribution.slot, options);
  checkRender(contribution.slot, render);
  announceChange(store, contribution);
  store.put(contribution, render, options);
}

function announceChange(store: Store, { slot }: Contribution): void {
  for (const listener of store.beforeRegistryChange) listener(slot);
}
