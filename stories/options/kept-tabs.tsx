import { Activity, useState } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { moveBetweenTabs } from '../tab-keys.js';

// `Activity` needs React 19.2 or later.
const FOLDERS = ['Inbox', 'Archive'];

/** The search box holds its own text, and shows in the header. */
function Folder({ name }: { name: string }) {
  return (
    <>
      <Fill slot="header">
        <input className="push" aria-label={`Search ${name}`} placeholder={`Search ${name}`} />
      </Fill>
      <div role="tabpanel" aria-label={name}>
        The messages of {name}.
      </div>
    </>
  );
}

export function KeptTabs() {
  const [chosen, setChosen] = useState('Inbox');
  return (
    <SlotProvider>
      <div className="card stack">
        <div className="row">
          <div className="row" role="tablist" onKeyDown={moveBetweenTabs}>
            {FOLDERS.map((name) => (
              <button
                key={name}
                role="tab"
                tabIndex={name === chosen ? 0 : -1}
                aria-selected={name === chosen}
                onClick={() => setChosen(name)}
              >
                {name}
              </button>
            ))}
          </div>
          <Slot name="header" keepAlive />
        </div>
        {FOLDERS.map((name) => (
          <Activity key={name} mode={name === chosen ? 'visible' : 'hidden'}>
            <Folder name={name} />
          </Activity>
        ))}
      </div>
    </SlotProvider>
  );
}
