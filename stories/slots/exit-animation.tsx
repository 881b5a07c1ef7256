import { useState } from 'react';
import { Fill, Slot, SlotProvider, type OutletEntry } from 'react-ordered-slots';
import { Switches } from '../switches.js';

const ANIMATIONS = `
  .toast { animation: slide-in 250ms; }
  .toast.leaving { animation: slide-out 250ms forwards; }
  @keyframes slide-in { from { translate: -24px; } }
  @keyframes slide-out { to { translate: 48px; opacity: 0; } }
`;

/** Goes on rendering an entry that has left, until its animation ends. */
function Toasts({ entries }: { entries: OutletEntry[] }) {
  const [held, setHeld] = useState(entries);
  const isLive = (entry: OutletEntry) => entries.some(({ key }) => key === entry.key);
  const all = [...entries, ...held.filter((entry) => !isLive(entry))].sort(
    (a, b) => a.order - b.order,
  );
  if (entries.some((entry) => !held.includes(entry))) setHeld(all);

  return all.map((entry) => (
    <div
      key={entry.key}
      role="status"
      className={`card toast ${isLive(entry) ? '' : 'leaving'}`}
      onAnimationEnd={() =>
        isLive(entry) || setHeld((now) => now.filter(({ key }) => key !== entry.key))
      }
    >
      {entry.element}
    </div>
  ));
}

export function ExitAnimation() {
  return (
    <SlotProvider>
      <style>{ANIMATIONS}</style>
      <div className="stack">
        <Switches
          legend="Toasts"
          of={{
            Saved: (
              <Fill slot="toasts" order={1}>
                Your draft is saved.
              </Fill>
            ),
            Update: (
              <Fill slot="toasts" order={2}>
                A new version is ready.
              </Fill>
            ),
          }}
        />
        {/* The same component is the fallback, so that it outlives the last contribution. */}
        <Slot name="toasts" fallback={<Toasts entries={[]} />}>
          {(entries) => <Toasts entries={entries} />}
        </Slot>
      </div>
    </SlotProvider>
  );
}
