import { createContext, useContext, useState } from 'react';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';

const DraftName = createContext('');

function CreateButton() {
  const name = useContext(DraftName);
  // Outside its <form> in the DOM, a button submits it only by `form`.
  return (
    <button className="primary push" type="submit" form="project" disabled={!name}>
      Create {name}
    </button>
  );
}

function ProjectForm() {
  const [name, setName] = useState('');
  return (
    <DraftName.Provider value={name}>
      <form
        id="project"
        onSubmit={(event) => {
          event.preventDefault();
          setName('');
        }}
      >
        <label>
          Project name
          <input value={name} onChange={(event) => setName(event.target.value)} />
        </label>
      </form>
      {/* A `Fill` would see the footer's context, where there is no draft. */}
      <PortalFill slot="footer" order={2}>
        <CreateButton />
      </PortalFill>
    </DraftName.Provider>
  );
}

export function PortalContext() {
  return (
    <SlotProvider>
      <div className="stack">
        <div className="card">
          <ProjectForm />
        </div>
        <div className="card row">
          <Slot name="footer" />
        </div>
      </div>
      <Fill slot="footer" order={1}>
        <button>Cancel</button>
      </Fill>
    </SlotProvider>
  );
}
