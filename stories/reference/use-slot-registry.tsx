import { Slot, SlotProvider, useSlotRegistry } from 'react-ordered-slots';

function Notify({ message }: { message: string }) {
  const registry = useSlotRegistry();
  function notify() {
    const toast = registry.add('toasts', () => (
      <button className="primary" onClick={toast.remove}>
        {message} ×
      </button>
    ));
  }
  return <button onClick={notify}>Show “{message}”</button>;
}

export function UseSlotRegistryExample({ message = 'Saved' }) {
  return (
    <SlotProvider>
      <Notify message={message} />
      <Slot name="toasts" />
    </SlotProvider>
  );
}
