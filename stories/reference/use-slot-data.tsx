import { useState } from 'react';
import { defineSlot, SlotProvider, useSlotData, useSlotEntries } from 'react-ordered-slots';

const Commands = defineSlot<object, { title: string; onRun(): void }>('commands');

function Palette() {
  return useSlotEntries(Commands).map(({ key, meta }) => (
    <button key={key} onClick={meta!.onRun}>
      {meta!.title}
    </button>
  ));
}

function Counter({ title }: { title: string }) {
  const [count, setCount] = useState(0);
  useSlotData(Commands, { title, onRun: () => setCount(count + 1) });
  return <span>Count: {count}</span>;
}

export function UseSlotDataExample({ title = 'Add one' }) {
  return (
    <SlotProvider>
      <Palette />
      <Counter title={title} />
    </SlotProvider>
  );
}
