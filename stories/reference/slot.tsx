import { defineSlot, Fill, Slot, SlotProvider } from 'react-ordered-slots';

const Actions = defineSlot<{ title: string }>('actions');

export function SlotExample({ title = 'Notes', fallback = 'No status', hasChildFunction = false }) {
  return (
    <SlotProvider>
      <Slot name={Actions} props={{ title }}>
        {hasChildFunction
          ? (entries) =>
              entries.map(({ key, element }) => (
                <span key={key} className="ring">
                  {element}
                </span>
              ))
          : undefined}
      </Slot>
      <Slot name="status" fallback={<small>{fallback}</small>} />
      <Fill slot={Actions}>{(props) => <button>Save {props.title}</button>}</Fill>
    </SlotProvider>
  );
}
