import { useContext, useState } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { IsInMenu, OverflowBar } from './overflow-bar.js';

const COMMANDS = ['Undo', 'Redo', 'Bold', 'Italic', 'Link', 'Image'];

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
      <div className="card resizable" data-testid="frame">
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
