import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { Switches } from '../switches.js';

const offline = (
  <Fill slot="status">
    <span className="chip">Working offline</span>
  </Fill>
);
const upload = (
  <Fill slot="status">
    <span className="chip">Uploading 3 files</span>
  </Fill>
);

export function Fallback() {
  return (
    <SlotProvider>
      <div className="stack">
        <div className="card row" role="status">
          <Slot name="status" fallback={<span className="good">All is well.</span>} />
        </div>
        <Switches
          legend="Events"
          of={{ Offline: offline, Upload: upload }}
          off={['Offline', 'Upload']}
        />
      </div>
    </SlotProvider>
  );
}
