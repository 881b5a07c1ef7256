import type { Meta } from '@storybook/react-vite';
import { BasicSlotProviderExample } from './basic-slot-provider.js';
import { ContextFillExample } from './context-fill.js';
import { CreateSlotProviderExample } from './create-slot-provider.js';
import { DefineContractExample } from './define-contract.js';
import { FillExample } from './fill.js';
import { PluginBoundaryExample } from './plugin-boundary.js';
import { PortalFillExample } from './portal-fill.js';
import { SlotExample } from './slot.js';
import { SlotInspectorExample } from './slot-inspector.js';
import { SlotOutlinesExample } from './slot-outlines.js';
import { SlotPreviewExample } from './slot-preview.js';
import { SlotProviderExample } from './slot-provider.js';
import { SlotScopeExample } from './slot-scope.js';
import { UseDedupeExample } from './use-dedupe.js';
import { UseHasOutletExample } from './use-has-outlet.js';
import { UsePluginNameExample } from './use-plugin-name.js';
import { UsePluginsExample } from './use-plugins.js';
import { UseSlotExample } from './use-slot.js';
import { UseSlotDataExample } from './use-slot-data.js';
import { UseSlotEntriesExample } from './use-slot-entries.js';
import { UseSlotLayoutExample } from './use-slot-layout.js';
import { UseSlotRegistryExample } from './use-slot-registry.js';
import { UseSortedActionExample } from './use-sorted-action.js';
import { UseStableValueExample } from './use-stable-value.js';
import { pageOf } from './reference-page.js';

export default { title: 'Reference' } satisfies Meta;

export const SlotProvider = {
  name: 'SlotProvider',
  ...pageOf('SlotProvider', SlotProviderExample, 'saveprintshare'),
  args: { hiddenId: 'none', firstId: 'save' },
  argTypes: {
    hiddenId: { control: 'inline-radio', options: ['none', 'save', 'print', 'share'] },
    firstId: { control: 'inline-radio', options: ['save', 'print', 'share'] },
  },
};

export const BasicSlotProvider = {
  name: 'BasicSlotProvider',
  ...pageOf('BasicSlotProvider', BasicSlotProviderExample, 'SavePrint'),
  args: { isBroken: false },
};

export const CreateSlotProvider = {
  name: 'createSlotProvider',
  ...pageOf('createSlotProvider', CreateSlotProviderExample, 'SavePrint'),
  args: { showsPrint: true },
};

export const Slot = {
  name: 'Slot',
  ...pageOf('Slot', SlotExample, 'Save NotesNo status'),
  args: { title: 'Notes', fallback: 'No status', hasChildFunction: false },
};

export const Fill = {
  name: 'Fill',
  ...pageOf('Fill', FillExample, 'Save (order 10)This Fill'),
  args: { order: 20, enabled: true, id: 'share' },
  argTypes: {
    order: { control: { type: 'range', min: 0, max: 30 } },
    id: { control: 'inline-radio', options: ['share', 'save'] },
  },
};

export const ContextFill = {
  name: 'ContextFill',
  ...pageOf('ContextFill', ContextFillExample, 'ContextFill sees AtlasFill sees no project'),
  args: { project: 'Atlas' },
};

export const PortalFill = {
  name: 'PortalFill',
  ...pageOf('PortalFill', PortalFillExample, 'Right'),
  args: { slot: 'left' },
  argTypes: { slot: { control: 'inline-radio', options: ['left', 'right'] } },
};

export const SlotScope = {
  name: 'SlotScope',
  ...pageOf('SlotScope', SlotScopeExample, 'SalesNewCosts'),
  args: { badgeFor: 'Sales' },
  argTypes: { badgeFor: { control: 'inline-radio', options: ['Sales', 'Costs'] } },
};

export const PluginBoundary = {
  name: 'PluginBoundary',
  ...pageOf('PluginBoundary', PluginBoundaryExample, 'Save to cloud'),
  args: { isBroken: false },
};

export const DefineContract = {
  name: 'defineContract',
  ...pageOf('defineContract', DefineContractExample, 'A card, given to the former name'),
  args: { hasWrongTitle: false },
};

export const SlotInspector = {
  name: 'SlotInspector',
  ...pageOf('SlotInspector', SlotInspectorExample, '1 of 2 shown'),
  args: { theme: 'inherit' },
  argTypes: { theme: { control: 'inline-radio', options: ['inherit', 'auto', 'light', 'dark'] } },
};

export const SlotOutlines = {
  name: 'SlotOutlines',
  ...pageOf('SlotOutlines', SlotOutlinesExample, 'SavePrint'),
  args: { enabled: true },
};

export const SlotPreview = {
  name: 'SlotPreview',
  ...pageOf('SlotPreview', SlotPreviewExample, 'Save Notes'),
  args: { title: 'Notes' },
};

export const UseSlot = {
  name: 'useSlot',
  ...pageOf('useSlot', UseSlotExample, 'Save (order 10)Like · 0'),
  args: { order: 20, enabled: true },
  argTypes: { order: { control: { type: 'range', min: 0, max: 30 } } },
};

export const UseSlotData = {
  name: 'useSlotData',
  ...pageOf('useSlotData', UseSlotDataExample, 'Add oneCount: 0'),
  args: { title: 'Add one' },
};

export const UseSlotEntries = {
  name: 'useSlotEntries',
  ...pageOf('useSlotEntries', UseSlotEntriesExample, 'Panels: Outline, History'),
  args: { hasHistory: true },
};

export const UseSlotLayout = {
  name: 'useSlotLayout',
  ...pageOf('useSlotLayout', UseSlotLayoutExample, 'Put save firstPut print firstPut share first'),
  args: { hasShare: true },
};

export const UseSlotRegistry = {
  name: 'useSlotRegistry',
  ...pageOf('useSlotRegistry', UseSlotRegistryExample, 'Show “Saved”'),
  args: { message: 'Saved' },
};

export const UseHasOutlet = {
  name: 'useHasOutlet',
  ...pageOf('useHasOutlet', UseHasOutletExample, 'is true'),
  args: { isPanelOpen: true },
};

export const UsePlugins = {
  name: 'usePlugins',
  ...pageOf('usePlugins', UsePluginsExample, 'isReady is truequick: loaded'),
  args: { hasSlowPlugin: false },
};

export const UsePluginName = {
  name: 'usePluginName',
  ...pageOf('usePluginName', UsePluginNameExample, 'From the appFrom billing'),
  args: { name: 'billing' },
  argTypes: { name: { control: 'inline-radio', options: ['billing', 'reports'] } },
};

export const UseDedupe = {
  name: 'useDedupe',
  ...pageOf('useDedupe', UseDedupeExample, 'slotfill'),
  args: { words: 'slot Slot fill slot', ignoresCase: true },
};

export const UseStableValue = {
  name: 'useStableValue',
  ...pageOf('useStableValue', UseStableValueExample, 'The query is object #'),
  args: { search: 'lamp' },
};

export const UseSortedAction = {
  name: 'useSortedAction',
  ...pageOf('useSortedAction', UseSortedActionExample, 'Validate (20)'),
  args: { order: 20 },
  argTypes: { order: { control: { type: 'range', min: 0, max: 30 } } },
};
