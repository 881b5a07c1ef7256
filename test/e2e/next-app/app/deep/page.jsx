'use client';

import { createSlotRegistry, Slot, SlotProvider } from 'react-ordered-slots';

const registry = createSlotRegistry();
for (let level = 0; level < 30; level++) {
  registry.add(`level${level}`, () => (
    <section>
      {'x'.repeat(600)}
      <Slot name={`level${level + 1}`} />
    </section>
  ));
}

export default function Deep() {
  return (
    <SlotProvider registry={registry}>
      <main>
        <Slot name="level0" />
      </main>
    </SlotProvider>
  );
}
