import { checkContribution, createContribution, slotError, type Render } from './contribution.js';
import { checkSlotName, type SlotName } from './define-slot.js';
import { entriesOf } from './entries-of.js';
import { batch } from './listeners.js';
import type { SlotRegistry } from './slot-registry.js';
import type { SlotStore } from './slot-store.js';
import { STORE } from './store-of.js';
import type { ContributionOptions, SlotEntry } from './types.js';

/** The public face of a store. It is made on demand, so an app that never asks does not ship it. */
export function registryOf(store: SlotStore): SlotRegistry {
  return (store.registry ??= Object.assign(createFace(store), { [STORE]: store }));
}

function createFace(store: SlotStore): SlotRegistry {
  // Keys do not come from arrivals, which components use up at different rates on server and client.
  let keysGiven = 0;
  return {
    add(slot, render, options) {
      const contribution = createContribution(slot, `r${keysGiven++}`, store.nextArrival(), true);
      const put = (newRender: Render, newOptions: ContributionOptions): void => {
        checkContribution(slot, newRender, newOptions);
        store.put(contribution, newRender, newOptions);
      };
      put(render, options ?? {});
      return {
        update({ render: newRender = contribution.render, ...changes }) {
          if (contribution.handle) put(newRender, { ...contribution.options, ...changes });
        },
        remove: () => store.remove(contribution),
      };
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
      return store.listeners.add(slot, () => {
        try {
          listener();
        } catch (error) {
          // Whoever made the change is not at fault, and must still get its handle.
          console.error(`Slot "${slot}": a listener threw.`, error);
        }
      });
    },

    batch: (change) => batch(store.listeners, change),
  };
}
