export { combineHashes } from './comparers/combine-hashes.js';
export { equalBy } from './comparers/equal-by.js';
export { identity } from './comparers/identity.js';
export { ignoreCase } from './comparers/ignore-case.js';
export { naturalOrder } from './comparers/natural-order.js';
export {
  compareBy,
  compareInTurn,
  nullsFirst,
  nullsLast,
  reversed,
} from './comparers/orderings.js';
export { sequenceOf } from './comparers/sequence-of.js';
export { structural } from './comparers/structural.js';
export { structuralWith, type ValueType } from './comparers/structural-with.js';
export type { Compare, EqualityComparer } from './comparers/types.js';
export { unorderedOf } from './comparers/unordered-of.js';

export type { Bounds, RangeOptions } from './collections/bounds.js';
export { dedupe, type DedupeOptions } from './collections/dedupe.js';
export { HashMap } from './collections/hash-map.js';
export { HashSet } from './collections/hash-set.js';
export type { HashOptions } from './collections/hash-table.js';
export type { SetLike } from './collections/set-like.js';
export { SortedAction, type ActionHandler } from './collections/sorted-action.js';
export type { SortOptions } from './collections/sorted-collection.js';
export { SortedMultiMap, type EntryHandle } from './collections/sorted-multi-map.js';
export { SortedSet, type SortedSetOptions } from './collections/sorted-set.js';

export {
  parseOverrides,
  type OverrideProblem,
  type ParsedOverrides,
} from './features/overrides/parse-overrides.js';
export { scopedSlot } from './features/scopes/scoped-slot.js';
export { createPluginRegistry, type PluginRegistry } from './plugins/plugin-registry.js';
export { defineSlot, type SlotName } from './registry/define-slot.js';
export { createSlotRegistry } from './registry/slot-registry.js';
export type {
  ConditionalOptions,
  ContributionChanges,
  ContributionHandle,
  ContributionOptions,
  InheritingOptions,
  RenderCallback,
  RenderContext,
  SlotEntry,
  SlotOverride,
  SlotRegistry,
  SlotRegistryOptions,
} from './registry/types.js';
