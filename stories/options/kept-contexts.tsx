import { createContext, useContext, useState } from 'react';
import { ContextFill, Slot, SlotProvider } from 'react-ordered-slots';

/** Like a menu library's own context, which tells an item which menu to close. */
const Menu = createContext('no menu');
const Project = createContext('no project');

function RenameItem() {
  return (
    <button>
      Rename {useContext(Project)} (in {useContext(Menu)})
    </button>
  );
}

export function KeptContexts() {
  const [keepContexts, setKeepContexts] = useState(true);
  return (
    <SlotProvider>
      <div className="stack">
        <label>
          <input
            type="checkbox"
            checked={keepContexts}
            onChange={() => setKeepContexts(!keepContexts)}
          />
          keepContexts
        </label>
        <div className="card">
          <Menu.Provider value="the File menu">
            <Slot name="file-menu" keepContexts={keepContexts} />
          </Menu.Provider>
        </div>
      </div>
      <Project.Provider value="Atlas">
        <Menu.Provider value="the page's menu">
          <ContextFill slot="file-menu">
            <RenameItem />
          </ContextFill>
        </Menu.Provider>
      </Project.Provider>
    </SlotProvider>
  );
}
