import { Fill, Slot, SlotProvider } from 'react-ordered-slots';
import { SlotOutlines } from 'react-ordered-slots/devtools';

export function SlotOutlinesExample({ enabled = true }) {
  return (
    <SlotOutlines enabled={enabled}>
      <SlotProvider>
        <div className="row">
          <Slot name="toolbar" props={{ title: 'Notes' }} />
        </div>
        <div className="push" style={{ minWidth: 100 }}>
          <Slot name="status" />
        </div>
        <Fill slot="toolbar">
          <button>Save</button>
          <button>Print</button>
        </Fill>
      </SlotProvider>
    </SlotOutlines>
  );
}
