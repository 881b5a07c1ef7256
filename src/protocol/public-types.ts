import type { ReactNode } from 'react';
import type { EqualityComparer } from '../values/comparers/types.js';

/** A slot: a string that carries the types of its props and meta. Any plain string is one too. */
export type SlotName<Props = object, Meta = unknown> = string & {
  /** For the type checker only. It does not exist at run time. */
  readonly '~types'?: { props: Props; meta: Meta };
};

/** The second argument of a render callback. */
export interface RenderContext<Props = object> {
  /** The element of the contribution with the same `id` that this one replaces, or `null`. */
  replaced: ReactNode;
  /** The same as `replaced`, with these props in place of the outlet's. */
  renderReplaced(props: Props): ReactNode;
}

/** A contribution: given an outlet's `props`, it returns what to show there. */
export type RenderCallback<Props> = (props: Props, context: RenderContext<Props>) => ReactNode;

/** Where a contribution goes, and what it tells the outlet. You can write these inline. */
export interface ContributionOptions<Meta = unknown> {
  /**
   * Lower comes first. Contributions with the same `order` appear in the order that they mounted.
   * @default 0
   */
  order?: number | undefined;
  /**
   * A falsy value, `undefined` too, takes the contribution out of the slot. It returns to the same
   * place. Only leaving this out means `true`.
   * @default true
   */
  enabled?: boolean | null | undefined;
  /** Any value but `undefined` and `null`. Of the contributions with equal ids, one is shown. */
  id?: unknown;
  /**
   * Of the contributions with one `id`, the highest priority is shown, and then the earliest.
   * @default 0
   */
  priority?: number | undefined;
  /** The id of the contribution to go directly before. Not together with `after`. */
  before?: unknown;
  /** The id of the contribution to go directly after. Not together with `before`. */
  after?: unknown;
  /** Data for the outlet, such as a tab's title. */
  meta?: Meta | undefined;
  /**
   * Merges `meta` over that of the contribution that this one replaces, one level deep.
   * @default false
   */
  inheritMeta?: boolean | undefined;
}

/** A contribution's options, with the one that depends on the slot's props. */
export interface ConditionalOptions<Props, Meta = unknown> extends ContributionOptions<Meta> {
  /**
   * In an outlet whose `props` fail this test, the contribution counts as disabled. It cannot call
   * hooks. One that throws or returns a promise is reported, and counts as `false`.
   */
  when?: ((props: Props) => boolean | null | undefined) | undefined;
}

/** The options of a contribution that inherits its `meta`, and so may give only some of it. */
export interface InheritingOptions<Props, Meta = unknown> extends ConditionalOptions<
  Props,
  Partial<Meta>
> {
  inheritMeta: true;
}

/**
 * Changes how one id shows under a provider. It is plain JSON, so it can be stored. `null` in an
 * optional field means that the field was left out.
 */
export interface SlotOverride {
  /** The slot that the id is in. */
  slot: string;
  /** The id to change. If nothing contributes it, the override is ignored. */
  id: unknown;
  /** The new order. Any of `order`, `before` and `after` replaces all three of the contribution's. */
  order?: number | null | undefined;
  /** The id to go directly before. Not together with `after`. */
  before?: unknown;
  /** The id to go directly after. Not together with `before`. */
  after?: unknown;
  /** `false` hides the id. `true` undoes an earlier override, but not a contributor's own `false`. */
  enabled?: boolean | null | undefined;
  /** Merged into the contribution's `meta`, one level deep. */
  meta?: Record<string, unknown> | null | undefined;
}

/** A contribution that is shown. */
export interface SlotEntry<Meta = unknown> {
  /** Unique in the slot, and the same for as long as the contribution lives. */
  readonly key: string;
  /** The contribution's `id`, if it has one. */
  readonly id: unknown;
  /** The `order` in effect. A replacement that gives none has that of what it replaces. */
  readonly order: number;
  /** The contribution's `meta`, if it has any. */
  readonly meta: Meta | undefined;
  /** The name of the contribution's plugin, if it is from one. */
  readonly plugin?: string;
}

/** Options of `createSlotRegistry`. */
export interface SlotRegistryOptions {
  /**
   * Decides which ids are equal.
   * @default structural
   */
  comparer?: EqualityComparer<never> | undefined;
  /** What `defineContract` has returned for the host's slots. */
  contracts?: readonly SlotContract[] | undefined;
}

/** Changes for `ContributionHandle.update`. `undefined` resets an option, but turns `enabled` off. */
export interface ContributionChanges<Props, Meta> extends ConditionalOptions<Props, Meta> {
  /** The new callback. */
  render?: RenderCallback<Props> | null | undefined;
}

/** Controls a contribution that was added to a registry. */
export interface ContributionHandle<Props = Record<string, unknown>, Meta = unknown> {
  /** Changes the options that you pass, and keeps the others. It does nothing after `remove`. */
  update(changes: ContributionChanges<Props, Meta>): void;
  /** Removes the contribution for good. */
  remove(): void;
}

/** Holds the contributions of every slot. Its methods need no `this`. */
export interface SlotRegistry {
  /** Contributes with `inheritMeta`, and so with only some of the slot's `meta`. */
  add<Props = Record<string, unknown>, Meta = unknown>(
    slot: SlotName<Props, Meta>,
    render: RenderCallback<Props> | null,
    options: InheritingOptions<NoInfer<Props>, NoInfer<Meta>>,
  ): ContributionHandle<Props, Partial<Meta>>;
  /** Takes options of either kind, so that a wrapper of this type can pass its own on. */
  add<Props = Record<string, unknown>, Meta = unknown>(
    slot: SlotName<Props, Meta>,
    render: RenderCallback<Props> | null,
    options?:
      | ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>
      | InheritingOptions<NoInfer<Props>, NoInfer<Meta>>,
  ): ContributionHandle<Props, Meta>;
  /** Contributes to a slot until the handle's `remove` is called. */
  add<Props = Record<string, unknown>, Meta = unknown>(
    slot: SlotName<Props, Meta>,
    render: RenderCallback<Props> | null,
    options?: ConditionalOptions<NoInfer<Props>, NoInfer<Meta>>,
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

/**
 * Is called with an error that a contribution threw, and with its slot, `id` and plugin. For an
 * error in a plugin's own components, `slot` is empty. `componentStack` is there if React caught it.
 */
export type ErrorHandler = (
  error: unknown,
  info: { slot: string; id: unknown; plugin?: string; componentStack?: string },
) => void;

/** The part of [Standard Schema](https://standardschema.dev) that a contract uses. */
export interface MetaSchema<Meta = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => SchemaResult | Promise<SchemaResult>;
    /** All that the schema accepts has to be a `Meta`, because its output is not used. */
    readonly types?: { readonly input: Meta } | undefined;
  };
}

export interface SchemaResult {
  readonly issues?: readonly SchemaIssue[] | undefined;
}

export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a host promises and asks of one slot. */
export interface ContractOptions<Props = object, Meta = unknown> {
  /** Says what the slot is for, in the inspector. */
  description?: string | undefined;
  /**
   * A synchronous Standard Schema, such as zod's or Valibot's. A contribution whose `meta` fails it
   * throws in its contributor. It only checks: its output is not used.
   */
  meta?: MetaSchema<Meta> | undefined;
  /**
   * The names that the slot used to have, which go on meaning it. A function turns today's props
   * into those that the name had, and `true` passes them as they are.
   */
  formerNames?: Readonly<Record<string, true | ((props: Props) => object)>> | undefined;
}

/** What `defineContract` returns, for a provider's or a registry's `contracts`. */
export interface SlotContract extends Readonly<ContractOptions<never>> {
  /** The slot that it is for. */
  readonly slot: string;
}
