/** A slot: a string that carries the types of its props and meta. Any plain string is one too. */
export type SlotName<Props = object, Meta = unknown> = string & {
  /** For the type checker only. It does not exist at run time. */
  readonly '~types'?: { props: Props; meta: Meta };
};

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
