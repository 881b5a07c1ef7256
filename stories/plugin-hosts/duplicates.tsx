import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { Switches } from '../switches.js';

const plugins = {
  // Loses to the earlier one, so Save shows once.
  Duplicate: (
    <Fill slot="actions" id="save">
      <button>Save again</button>
    </Fill>
  ),
  Replace: (
    <Fill slot="actions" id="save" priority={1}>
      <button className="primary">Save to cloud</button>
    </Fill>
  ),
  Wrap: (
    <Fill slot="actions" id="save" priority={2}>
      {(_, { replaced }) => (
        <span className="ring">
          {replaced}
          <span className="chip">3 changes</span>
        </span>
      )}
    </Fill>
  ),
  Hide: <Fill slot="actions" id="save" priority={3} />,
};

export function Duplicates() {
  return (
    <SlotProvider>
      <Fill slot="actions" order={1}>
        <button>Open</button>
      </Fill>
      <Fill slot="actions" order={2} id="save">
        <button>Save</button>
      </Fill>
      <Fill slot="actions" order={3}>
        <button>Close</button>
      </Fill>
      <div className="stack">
        <div className="card row">
          <Slot name="actions" />
        </div>
        <Switches
          legend="Plugins with the id “save”"
          of={plugins}
          off={['Replace', 'Wrap', 'Hide']}
        />
      </div>
    </SlotProvider>
  );
}
