import { useState } from 'react';
import { defineSlot, Fill, Slot, SlotProvider, useSlot } from 'react-ordered-slots';
import { TabView } from './tab-view.js';

const Pages = defineSlot<object, { title: string }>('settings-pages');

function Inbox() {
  const [unread, setUnread] = useState(3);
  useSlot(
    Pages,
    () => (
      <button className="primary" onClick={() => setUnread(0)}>
        Mark all as read
      </button>
    ),
    {
      order: 20,
      meta: { title: `Inbox (${unread})` },
    },
  );
  return null;
}

export function Tabs() {
  return (
    <SlotProvider>
      <div className="card stack">
        <Slot name={Pages}>{(entries) => <TabView entries={entries} />}</Slot>
      </div>
      <Inbox />
      <Fill slot={Pages} order={30} meta={{ title: 'Billing' }}>
        The next invoice is due on 1 March.
      </Fill>
      <Fill slot={Pages} order={10} meta={{ title: 'General' }}>
        Each tab comes from a different feature.
      </Fill>
    </SlotProvider>
  );
}
