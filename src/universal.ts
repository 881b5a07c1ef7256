export * from './core.js';

export { ContextFill, type ContextFillProps } from './components/context-fill/context-fill.js';
export { useHasOutlet } from './components/hooks/use-has-outlet.js';
export type { LayoutDraft } from './features/overrides/edit-layout.js';
export {
  useSlotLayout,
  type EditableSlotLayout,
  type LayoutEntry,
  type SlotLayout,
} from './features/overrides/use-slot-layout.js';
export { SlotScope, type SlotScopeProps } from './components/slot-scope/slot-scope.js';
export {
  PluginBoundary,
  type PluginBoundaryProps,
  type PluginErrorFallbackProps,
} from './components/plugins/plugin-boundary.js';
export { usePluginName } from './components/plugins/use-plugin-name.js';
export { useSlotData, type SlotDataOptions } from './components/hooks/use-slot-data.js';
export {
  usePlugins,
  type PluginsState,
  type PluginStatus,
  type UsePluginsOptions,
} from './components/plugins/use-plugins.js';
export {
  BasicSlotProvider,
  createSlotProvider,
  keepAliveFeature,
  overridesFeature,
  serverFeature,
  SlotProvider,
  transitionsFeature,
  treeOrderFeature,
} from './providers.js';
export { Fill, type FillProps } from './react/contributor/fill.js';
export { useSlot } from './react/contributor/use-slot.js';
export { useSlotEntries } from './react/entries/use-slot-entries.js';
export { Slot } from './react/outlet/slot.js';
export type {
  BasicSlotProviderProps,
  ErrorFallback,
  ErrorFallbackProps,
  SlotProviderProps,
} from './react/provider/provider-props.js';
export type { ErrorHandler } from './protocol/public-types.js';
export type { OutletEntry, SlotProps } from './react/outlet/slot-props.js';
export type { SlotFeature } from './react/provider/slot-feature.js';
export { useSlotRegistry } from './components/hooks/use-slot-registry.js';
export { useDedupe, type UseDedupeOptions } from './components/value-hooks/use-dedupe.js';
export { useSortedAction } from './components/value-hooks/use-sorted-action.js';
export { useStableValue } from './react/lifecycle/use-stable-value.js';
