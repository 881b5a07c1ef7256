import { useState } from 'react';
import { Fill, SlotProvider, useSlotLayout, type SlotOverride } from 'react-ordered-slots';

function Order({ save }: { save(overrides: SlotOverride[]): void }) {
  const { entries, move } = useSlotLayout('toolbar');
  return entries.map(({ key, id }) => (
    <button key={key} onClick={() => save(move(id, 0))}>
      Put {String(id)} first
    </button>
  ));
}

export function UseSlotLayoutExample({ hasShare = true }) {
  const [overrides, setOverrides] = useState<SlotOverride[]>([]);
  return (
    <SlotProvider overrides={overrides}>
      <Order save={setOverrides} />
      {['save', 'print', ...(hasShare ? ['share'] : [])].map((id) => (
        <Fill key={id} slot="toolbar" id={id}>
          {id}
        </Fill>
      ))}
    </SlotProvider>
  );
}
