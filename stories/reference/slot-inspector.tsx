import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { SlotInspector, type SlotInspectorProps } from 'react-ordered-slots/devtools';

export function SlotInspectorExample({ theme = 'inherit' }: Pick<SlotInspectorProps, 'theme'>) {
  return (
    <SlotProvider>
      <Slot name="toolbar" />
      <Fill slot="toolbar" id="save">
        <button>Save</button>
      </Fill>
      <Fill slot="toolbar" id="print" enabled={false}>
        <button>Print</button>
      </Fill>
      <SlotInspector theme={theme} style={{ width: '100%' }} />
    </SlotProvider>
  );
}
