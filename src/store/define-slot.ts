import type { SlotName } from '../protocol/public-types.js';

/**
 * Names a slot, and types the `props` its outlets pass and the `meta` its contributions carry.
 * It returns the name itself, so two calls with one name mean one slot.
 *
 * @example
 * const Toolbar = defineSlot<{ doc: Doc }>('toolbar');
 */
export function defineSlot<Props = object, Meta = unknown>(name: string): SlotName<Props, Meta> {
  checkSlotName(name);
  return name;
}

export function checkSlotName(name: unknown): void {
  if (typeof name !== 'string') {
    throw new TypeError(
      `A slot's name is of type ${typeof name}. Pass a string, or use defineSlot.`,
    );
  }
}
