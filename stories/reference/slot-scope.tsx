import { Fill, scopedSlot, Slot, SlotProvider, SlotScope } from 'react-ordered-slots';

export function SlotScopeExample({ badgeFor = 'Sales' }) {
  return (
    <SlotProvider>
      {['Sales', 'Costs'].map((id) => (
        <SlotScope key={id} slots={['title']} id={id}>
          <p className="card row">
            <Slot name="title" />
          </p>
          <Fill slot="title">{id}</Fill>
        </SlotScope>
      ))}
      <Fill slot={scopedSlot('title', badgeFor)} order={1}>
        <span className="chip">New</span>
      </Fill>
    </SlotProvider>
  );
}
