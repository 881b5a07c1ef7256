import { defineContract, Fill, PluginBoundary, Slot, SlotProvider } from 'react-ordered-slots';
import { z } from 'zod';

const CONTRACTS = [
  defineContract('cards', {
    meta: z.object({ title: z.string() }),
    formerNames: { widgets: true },
  }),
];

export function DefineContractExample({ hasWrongTitle = false }) {
  return (
    <SlotProvider contracts={CONTRACTS}>
      <Slot name="cards" />
      <PluginBoundary
        key={String(hasWrongTitle)}
        name="news"
        errorFallback={({ error }) => <span className="bad">{String(error)}</span>}
      >
        <Fill slot="widgets" meta={{ title: hasWrongTitle ? 42 : 'News' }}>
          A card, given to the former name
        </Fill>
      </PluginBoundary>
    </SlotProvider>
  );
}
