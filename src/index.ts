export * from './core.js';

export { Fill, type FillProps } from './react/fill.js';
export { PortalFill } from './react/portal-fill.js';
export type { ErrorFallback, ErrorHandler, OutletEntry, SlotProps } from './react/types.js';
export { Slot } from './react/slot.js';
export { SlotProvider, type SlotProviderProps } from './react/slot-provider.js';
export { useDedupe } from './react/use-dedupe.js';
export { useSlot } from './react/use-slot.js';
export { useSlotEntries } from './react/use-slot-entries.js';
export { useSlotRegistry } from './react/use-slot-registry.js';
export { useSortedAction } from './react/use-sorted-action.js';
export { useStableValue } from './react/use-stable-value.js';
