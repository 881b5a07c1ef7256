import { Fill, Slot, SlotProvider, type ContributionOptions } from 'react-ordered-slots';
import { Switches } from '../switches.js';

function Item({ id, ...place }: ContributionOptions & { id: string }) {
  const note = Object.entries(place).map((pair) => pair.join(' '));
  return (
    <Fill slot="file-menu" id={id} {...place}>
      <li>
        <strong>{id}</strong> <span className="chip push">{note.join(', else ')}</span>
      </li>
    </Fill>
  );
}

export function Anchors() {
  return (
    <SlotProvider>
      <div className="stack">
        <ul className="card list">
          <Slot name="file-menu" />
        </ul>
        <Switches
          legend="Plugins"
          of={{
            PDF: <Item id="Export PDF" after="Save as" order={99} />,
            Copies: <Item id="Save as" after="Save" />,
            Templates: <Item id="New" before="Open" />,
          }}
        />
      </div>
      <Item id="Open" order={10} />
      <Item id="Save" order={20} />
      <Item id="Close" order={30} />
    </SlotProvider>
  );
}
