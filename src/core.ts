export { combineHashes } from './values/comparers/combine-hashes.js';
export { equalBy } from './values/comparers/equal-by.js';
export { identity } from './values/comparers/identity.js';
export { ignoreCase } from './values/comparers/ignore-case.js';
export { naturalOrder } from './values/comparers/natural-order.js';
export {
  compareBy,
  compareInTurn,
  nullsFirst,
  nullsLast,
  reversed,
} from './values/comparers/orderings.js';
export { sequenceOf } from './values/comparers/sequence-of.js';
export { structural } from './values/comparers/structural.js';
export { structuralWith, type ValueType } from './values/comparers/structural-with.js';
export type { Compare, EqualityComparer } from './values/comparers/types.js';
export { unorderedOf } from './values/comparers/unordered-of.js';

export type { Bounds, RangeOptions } from './values/collections/bounds.js';
export { dedupe, type DedupeOptions } from './values/collections/dedupe.js';
export { HashMap } from './values/collections/hash-map.js';
export { HashSet } from './values/collections/hash-set.js';
export type { HashOptions } from './values/collections/hash-table.js';
export type { SetLike } from './values/collections/set-like.js';
export { SortedAction, type ActionHandler } from './values/collections/sorted-action.js';
export type { SortOptions } from './values/collections/sorted-collection.js';
export { SortedMultiMap, type EntryHandle } from './values/collections/sorted-multi-map.js';
export { SortedSet, type SortedSetOptions } from './values/collections/sorted-set.js';

export {
  parseOverrides,
  type OverrideProblem,
  type ParsedOverrides,
} from './features/overrides/parse-overrides.js';
export { scopedSlot } from './store/scoped-slot.js';
export { createPluginRegistry, type PluginRegistry } from './store/plugin-registry.js';
export { defineContract } from './store/contracts/define-contract.js';
export { defineSlot } from './store/define-slot.js';
export { createSlotRegistry } from './store/slot-registry.js';
export type {
  ConditionalOptions,
  ContractOptions,
  ContributionChanges,
  ContributionHandle,
  ContributionOptions,
  InheritingOptions,
  MetaSchema,
  RenderCallback,
  RenderContext,
  SlotContract,
  SlotEntry,
  SlotName,
  SlotOverride,
  SlotRegistry,
  SlotRegistryOptions,
} from './protocol/public-types.js';
