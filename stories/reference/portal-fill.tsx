import { PortalFill, Slot, SlotProvider } from 'react-ordered-slots';

export function PortalFillExample({ slot = 'left' }) {
  return (
    <SlotProvider>
      <Slot name="left" fallback={<small>Left</small>} />
      <hr />
      <Slot name="right" fallback={<small>Right</small>} />
      <PortalFill slot={slot}>
        <input aria-label="Note" placeholder="Type, then change the slot" />
      </PortalFill>
    </SlotProvider>
  );
}
