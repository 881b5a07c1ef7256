import { useContext, useState, type CSSProperties } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { IsInMenu, OverflowBar } from './overflow-bar.js';

const COMMANDS = ['Undo', 'Redo', 'Bold', 'Italic', 'Link', 'Image'];

const FRAME: CSSProperties = {
  width: 380,
  minWidth: 220,
  maxWidth: '100%',
  height: 290,
  overflow: 'hidden',
  resize: 'horizontal',
};

/** It counts its presses in its own state, and is longer in the menu. */
function Command({ name }: { name: string }) {
  const [presses, setPresses] = useState(0);
  return (
    <button onClick={() => setPresses(presses + 1)}>
      {useContext(IsInMenu) ? `${name} …` : name}
      {' ★'.repeat(presses)}
    </button>
  );
}

export function OverflowToolbar() {
  return (
    <SlotProvider>
      <div className="card resizable" style={FRAME} data-testid="frame">
        <Slot name="formatting">
          {(entries) => <OverflowBar entries={entries} label="Formatting" />}
        </Slot>
      </div>
      {COMMANDS.map((name) => (
        <Fill key={name} slot="formatting">
          <Command name={name} />
        </Fill>
      ))}
    </SlotProvider>
  );
}
