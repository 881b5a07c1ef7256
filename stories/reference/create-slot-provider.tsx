import { createSlotProvider, Fill, overridesFeature, Slot } from 'react-ordered-slots';

const AppSlots = createSlotProvider([overridesFeature]);

export function CreateSlotProviderExample({ showsPrint = true }) {
  return (
    <AppSlots overrides={[{ slot: 'toolbar', id: 'print', enabled: showsPrint }]}>
      <Slot name="toolbar" />
      <Fill slot="toolbar">
        <button>Save</button>
      </Fill>
      <Fill slot="toolbar" id="print">
        <button>Print</button>
      </Fill>
    </AppSlots>
  );
}
