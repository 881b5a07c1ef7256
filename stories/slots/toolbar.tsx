import { useState } from 'react';
import { defineSlot, Fill, Slot, SlotProvider, useSlot } from 'react-ordered-slots';
import { Switches } from '../switches.js';

const Tools = defineSlot('tools');

function Likes() {
  const [likes, setLikes] = useState(0);
  useSlot(Tools, () => <button onClick={() => setLikes(likes + 1)}>Like · {likes}</button>, {
    order: 20,
  });
  return null;
}

const saving = (
  <Fill slot={Tools} order={10}>
    <button className="primary">Save</button>
  </Fill>
);
const sharing = (
  <Fill slot={Tools} order={30}>
    <button>Share</button>
  </Fill>
);

export function Toolbar() {
  return (
    <SlotProvider>
      <div className="stack">
        <div className="card row" role="toolbar" aria-label="Tools">
          <Slot name={Tools} fallback={<small>No features are on.</small>} />
        </div>
        <Switches legend="Features" of={{ Sharing: sharing, Likes: <Likes />, Saving: saving }} />
      </div>
    </SlotProvider>
  );
}
