import { Slot, SlotProvider, useHasOutlet } from 'react-ordered-slots';

const Answer = () => <code>useHasOutlet('panel') is {String(useHasOutlet('panel'))}</code>;

export function UseHasOutletExample({ isPanelOpen = true }) {
  return (
    <SlotProvider>
      <Answer />
      {isPanelOpen && <Slot name="panel" fallback={<span className="chip">The panel</span>} />}
    </SlotProvider>
  );
}
