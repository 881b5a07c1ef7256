export * from './core.js';

export {
  useSlotLayout,
  type LayoutEntry,
  type SlotLayout,
} from './features/overrides/use-slot-layout.js';
export {
  PluginBoundary,
  type PluginBoundaryProps,
  type PluginErrorFallbackProps,
} from './plugins/plugin-boundary.js';
export { BasicSlotProvider, SlotProvider } from './providers.js';
export { Fill, type FillProps } from './react/contributor/fill.js';
export { useSlot } from './react/contributor/use-slot.js';
export { useSlotEntries } from './react/entries/use-slot-entries.js';
export { Slot } from './react/outlet/slot.js';
export type {
  BasicSlotProviderProps,
  ErrorFallback,
  ErrorFallbackProps,
  ErrorHandler,
  SlotProviderProps,
} from './react/provider/provider-props.js';
export type { OutletEntry, SlotProps } from './react/outlet/slot-props.js';
export { useSlotRegistry } from './react/provider/use-slot-registry.js';
export { useDedupe, type UseDedupeOptions } from './react/values/use-dedupe.js';
export { useSortedAction } from './react/values/use-sorted-action.js';
export { useStableValue } from './react/values/use-stable-value.js';
