import { Fragment, useState } from 'react';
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

function Bar({ entries, room }: { entries: OutletEntry[]; room: number }) {
  const [isOpen, setIsOpen] = useState(false);
  const rest = entries.slice(room);
  return (
    <div className="card row" role="toolbar" aria-label="Formatting">
      {entries.slice(0, room).map((entry, index) => (
        <Fragment key={entry.key}>
          {index > 0 && groupOf(entry) !== groupOf(entries[index - 1]!) && <hr />}
          {entry.element}
        </Fragment>
      ))}
      {rest.length > 0 && (
        <div className="anchor">
          <button aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
            {rest.length} more
          </button>
          {isOpen && <div className="card menu">{rest.map((entry) => entry.element)}</div>}
        </div>
      )}
    </div>
  );
}

export function Overflow() {
  const [room, setRoom] = useState(5);
  return (
    <SlotProvider>
      <div className="stack">
        <label>
          Room for
          <input
            type="range"
            min={1}
            max={7}
            value={room}
            onChange={(event) => setRoom(event.target.valueAsNumber)}
          />
          {room}
        </label>
        <Slot name="formatting">{(entries) => <Bar entries={entries} room={room} />}</Slot>
      </div>
      {Object.entries(COMMANDS).map(([label, order]) => (
        <Fill key={label} slot="formatting" order={order}>
          <button>{label}</button>
        </Fill>
      ))}
    </SlotProvider>
  );
}
