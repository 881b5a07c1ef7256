import { Fill, PluginBoundary, Slot, SlotProvider } from 'react-ordered-slots';

function Sync({ isBroken }: { isBroken: boolean }) {
  if (isBroken) throw new Error('This plugin has a bug.');
  return (
    <Fill slot="toolbar" id="save" priority={1}>
      <button>Save to cloud</button>
    </Fill>
  );
}

export function PluginBoundaryExample({ isBroken = false }) {
  return (
    <SlotProvider>
      <Slot name="toolbar" />
      <Fill slot="toolbar" id="save">
        <button>Save</button>
      </Fill>
      {/* Retry removes itself, and would drop the focus. */}
      <div tabIndex={-1} onClick={({ currentTarget }) => currentTarget.focus()}>
        <PluginBoundary
          name="sync"
          errorFallback={({ plugin, retry }) => <button onClick={retry}>Retry {plugin}</button>}
        >
          <Sync isBroken={isBroken} />
        </PluginBoundary>
      </div>
    </SlotProvider>
  );
}
