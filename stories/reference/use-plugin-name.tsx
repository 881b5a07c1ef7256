import { Fill, PluginBoundary, Slot, SlotProvider, usePluginName } from 'react-ordered-slots';

const Owner = () => <button>From {usePluginName() ?? 'the app'}</button>;

export function UsePluginNameExample({ name = 'billing' }) {
  return (
    <SlotProvider>
      <Slot name="toolbar" />
      <Fill slot="toolbar" order={1}>
        <Owner />
      </Fill>
      <PluginBoundary name={name}>
        <Fill slot="toolbar" order={2}>
          <Owner />
        </Fill>
      </PluginBoundary>
    </SlotProvider>
  );
}
