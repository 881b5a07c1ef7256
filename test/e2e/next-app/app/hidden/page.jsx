'use client';

import { Suspense, use, useState } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

const NEVER = new Promise(() => {});
const Pending = () => use(NEVER);

/** Each click takes a contributor one step further: shown, hidden by Suspense, unmounted. */
export default function Hidden() {
  const [step, setStep] = useState(0);
  return (
    <SlotProvider>
      <button onClick={() => setStep(step + 1)}>next</button>
      <output>
        <Slot name="tabs" keepAlive>
          {(entries) => entries.map(({ hidden }) => (hidden ? 'hidden' : 'shown'))}
        </Slot>
      </output>
      {step < 2 && (
        <Suspense>
          <Fill slot="tabs">content</Fill>
          {step === 1 && <Pending />}
        </Suspense>
      )}
    </SlotProvider>
  );
}
