import { useState } from 'react';
import { Fill, Slot, SlotProvider, useSlot } from 'react-ordered-slots';

function Likes(options: { order: number; enabled: boolean }) {
  const [likes, setLikes] = useState(0);
  useSlot(
    'toolbar',
    () => <button onClick={() => setLikes(likes + 1)}>Like · {likes}</button>,
    options,
  );
  return null;
}

export function UseSlotExample({ order = 20, enabled = true }) {
  return (
    <SlotProvider>
      <Slot name="toolbar" />
      <Fill slot="toolbar" order={10}>
        <button>Save (order 10)</button>
      </Fill>
      <Likes order={order} enabled={enabled} />
    </SlotProvider>
  );
}
