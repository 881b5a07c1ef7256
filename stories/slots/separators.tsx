import { Fragment } from 'react';
import { Fill, Slot, SlotProvider, type OutletEntry } from 'react-ordered-slots';

// The hundreds are the group.
const COMMANDS = {
  Undo: 100,
  Redo: 110,
  Bold: 200,
  Italic: 210,
  Link: 300,
  Image: 310,
  Table: 320,
};
const groupOf = ({ order }: OutletEntry) => Math.floor(order / 100);

function Bar({ entries }: { entries: OutletEntry[] }) {
  return (
    <div className="card row" role="toolbar" aria-label="Formatting">
      {entries.map((entry, index) => (
        <Fragment key={entry.key}>
          {index > 0 && groupOf(entry) !== groupOf(entries[index - 1]!) && <hr />}
          {entry.element}
        </Fragment>
      ))}
    </div>
  );
}

export function GroupedToolbar() {
  return (
    <SlotProvider>
      <Slot name="formatting">{(entries) => <Bar entries={entries} />}</Slot>
      {Object.entries(COMMANDS).map(([label, order]) => (
        <Fill key={label} slot="formatting" order={order}>
          <button>{label}</button>
        </Fill>
      ))}
    </SlotProvider>
  );
}
