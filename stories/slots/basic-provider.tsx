import { BasicSlotProvider, Fill, Slot } from 'react-ordered-slots';
import { Switches } from '../switches.js';

const save = (
  <Fill slot="toolbar" id="save" order={10}>
    <button>Save</button>
  </Fill>
);
const share = (
  <Fill slot="toolbar" order={20}>
    <button>Share</button>
  </Fill>
);
const saveAs = (
  <Fill slot="toolbar" after="save">
    <button>Save as</button>
  </Fill>
);

export function BasicProvider() {
  return (
    <BasicSlotProvider>
      <div className="stack">
        <div className="card row" role="toolbar" aria-label="Document">
          <Slot name="toolbar" fallback={<small>No tools</small>} />
        </div>
        <Switches legend="Features" of={{ Sharing: share, Saving: save, Copies: saveAs }} />
      </div>
    </BasicSlotProvider>
  );
}
