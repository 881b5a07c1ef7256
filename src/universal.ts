export * from './core.js';

export { Fill, type FillProps } from './react/contributor/fill.js';
export { useSlot } from './react/contributor/use-slot.js';
export { Slot } from './react/outlet/slot.js';
export type { OutletEntry, SlotProps } from './react/outlet/types.js';
export { useSlotEntries } from './react/outlet/use-slot-entries.js';
export { SlotProvider, type SlotProviderProps } from './react/provider/slot-provider.js';
export type { ErrorFallback, ErrorHandler } from './react/provider/types.js';
export { useSlotRegistry } from './react/provider/use-slot-registry.js';
export { useDedupe } from './react/values/use-dedupe.js';
export { useSortedAction } from './react/values/use-sorted-action.js';
export { useStableValue } from './react/values/use-stable-value.js';
