import { createContext, useContext } from 'react';
import { ContextFill, Fill, Slot, SlotProvider } from 'react-ordered-slots';

const Project = createContext('no project');
const Open = ({ by }: { by: string }) => (
  <button>
    {by} sees {useContext(Project)}
  </button>
);

export function ContextFillExample({ project = 'Atlas' }) {
  return (
    <SlotProvider>
      <Slot name="header" />
      <Project.Provider value={project}>
        <ContextFill slot="header">
          <Open by="ContextFill" />
        </ContextFill>
        <Fill slot="header">
          <Open by="Fill" />
        </Fill>
      </Project.Provider>
    </SlotProvider>
  );
}
