import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

export function FillExample({ order = 20, enabled = true, id = 'share' }) {
  return (
    <SlotProvider>
      <Slot name="toolbar" />
      <Fill slot="toolbar" id="save" order={10}>
        <button>Save (order 10)</button>
      </Fill>
      <Fill slot="toolbar" id={id} priority={1} order={order} enabled={enabled}>
        <button className="primary">This Fill</button>
      </Fill>
    </SlotProvider>
  );
}
