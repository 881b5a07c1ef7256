import { BasicSlotProvider, Fill, Slot } from 'react-ordered-slots';

function Broken(): never {
  throw new Error('This button has a bug.');
}

export function BasicSlotProviderExample({ isBroken = false }) {
  return (
    <BasicSlotProvider errorFallback={<span className="bad">Print failed</span>}>
      <Slot name="toolbar" />
      <Fill slot="toolbar">
        <button>Save</button>
      </Fill>
      <Fill slot="toolbar">{isBroken ? <Broken /> : <button>Print</button>}</Fill>
    </BasicSlotProvider>
  );
}
