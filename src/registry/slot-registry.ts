import type { EqualityComparer } from '../comparers/types.js';
import type { SlotName } from './define-slot.js';
import type { ContributionOptions, RenderCallback, SlotEntry } from './types.js';

/** Options of `createSlotRegistry`. */
export interface SlotRegistryOptions {
  /**
   * Decides which ids are equal.
   * @default structural
   */
  comparer?: EqualityComparer<never> | undefined;
}

/** Changes for `ContributionHandle.update`. An option set to `undefined` returns to its default. */
export interface ContributionChanges<Props, Meta> extends ContributionOptions<Meta> {
  /** The new callback. */
  render?: RenderCallback<Props> | null | undefined;
}

/** Controls a contribution that was added to a registry. */
export interface ContributionHandle<Props = Record<string, unknown>, Meta = unknown> {
  /** Changes what is named and keeps the rest, its arrival too. Does nothing after `remove`. */
  update(changes: ContributionChanges<Props, Meta>): void;
  /** Withdraws the contribution for good. */
  remove(): void;
}

/** Holds the contributions of every slot. Its methods need no `this`. */
export interface SlotRegistry {
  /** Contributes to a slot until the handle's `remove` is called. */
  add<Props = Record<string, unknown>, Meta = unknown>(
    slot: SlotName<Props, Meta>,
    render: RenderCallback<Props> | null,
    options?: ContributionOptions<NoInfer<Meta>>,
  ): ContributionHandle<Props, Meta>;
  /** The shown contributions in order. It is the same array until the slot changes. */
  entries<Meta = unknown>(slot: SlotName<unknown, Meta>): readonly SlotEntry<Meta>[];
  /** The names of the slots that have an enabled contribution. */
  slots(): string[];
  /**
   * Calls `listener` after each change to the slot, other than a new callback. Returns a function
   * that unsubscribes. An error from the listener is logged, and stops nothing.
   */
  subscribe(slot: string, listener: () => void): () => void;
  /** Runs `change`, and only then tells each changed slot's listeners, once. */
  batch<Result>(change: () => Result): Result;
}
