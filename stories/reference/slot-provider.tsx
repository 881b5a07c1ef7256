import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

export function SlotProviderExample({ hiddenId = 'none', firstId = 'save' }) {
  const defaults = [{ slot: 'toolbar', id: firstId, order: -1 }];
  const overrides = [{ slot: 'toolbar', id: hiddenId, enabled: false }];
  return (
    <SlotProvider defaultOverrides={defaults} overrides={overrides}>
      <Slot name="toolbar" />
      {['save', 'print', 'share'].map((id) => (
        <Fill key={id} slot="toolbar" id={id}>
          <button>{id}</button>
        </Fill>
      ))}
    </SlotProvider>
  );
}
