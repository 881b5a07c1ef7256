import { defineSlot, Fill, SlotProvider, useSlotEntries } from 'react-ordered-slots';

const Panels = defineSlot<object, { title: string }>('panels');
const Titles = () => (
  <p>
    Panels:{' '}
    {useSlotEntries(Panels)
      .map(({ meta }) => meta?.title)
      .join(', ')}
  </p>
);

export function UseSlotEntriesExample({ hasHistory = true }) {
  return (
    <SlotProvider>
      <Titles />
      <Fill slot={Panels} meta={{ title: 'Outline' }}>
        The outline
      </Fill>
      <Fill slot={Panels} meta={{ title: 'History' }} enabled={hasHistory}>
        The history
      </Fill>
    </SlotProvider>
  );
}
