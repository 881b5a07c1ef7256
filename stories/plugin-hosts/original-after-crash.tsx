import { useState, type ReactNode } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

/** A plugin that wraps the app's Save button. */
function CloudSync({ children }: { children: ReactNode }) {
  const [isBroken, setIsBroken] = useState(false);
  if (isBroken) throw new Error('The sync service is down.');
  return (
    <>
      {children}
      <span className="chip">Synced</span>
      <button className="push" onClick={() => setIsBroken(true)}>
        Crash the plugin
      </button>
    </>
  );
}

export function OriginalAfterCrash() {
  return (
    <SlotProvider errorFallback={({ replaced }) => replaced}>
      <div className="card row" role="toolbar" aria-label="Document">
        <Slot name="toolbar" />
      </div>
      <Fill slot="toolbar" id="save">
        <button className="primary">Save</button>
      </Fill>
      <Fill slot="toolbar" id="save" priority={1}>
        {(_, { replaced }) => <CloudSync>{replaced}</CloudSync>}
      </Fill>
    </SlotProvider>
  );
}
