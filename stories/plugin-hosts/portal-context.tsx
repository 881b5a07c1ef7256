import { createContext, useContext, useRef, useState } from 'react';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';

const DraftName = createContext('');

function CreateButton() {
  const name = useContext(DraftName);
  // Outside its <form> in the DOM, a button submits it only by `form`.
  return (
    <button
      className="primary push"
      style={{ whiteSpace: 'normal', overflowWrap: 'anywhere' }}
      type="submit"
      form="project"
      disabled={!name}
    >
      Create {name}
    </button>
  );
}

function ProjectForm() {
  const [name, setName] = useState('');
  const [news, setNews] = useState('');
  const field = useRef<HTMLInputElement>(null);
  function finish(outcome: string) {
    setName('');
    setNews(outcome);
    field.current!.focus();
  }
  return (
    <DraftName.Provider value={name}>
      <form
        id="project"
        className="row"
        onReset={() => finish('Cancelled.')}
        onSubmit={(event) => {
          event.preventDefault();
          finish(`Created ${name}.`);
        }}
      >
        <label>
          Project name
          <input ref={field} value={name} onChange={(event) => setName(event.target.value)} />
        </label>
        <small role="status">{news}</small>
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
        <button type="reset" form="project">
          Cancel
        </button>
      </Fill>
    </SlotProvider>
  );
}
