import { AnimatePresence, motion } from 'motion/react';
import { Fill, Slot, SlotProvider, type OutletEntry } from 'react-ordered-slots';
import { Switches } from '../switches.js';

function Toasts({ entries }: { entries: OutletEntry[] }) {
  return (
    <AnimatePresence>
      {entries.map(({ key, element }) => (
        <motion.div
          key={key}
          className="card"
          role="status"
          layout
          exit={{ opacity: 0, x: 48 }}
          transition={{ duration: 0.5 }}
        >
          {element}
        </motion.div>
      ))}
    </AnimatePresence>
  );
}

const toasts = {
  Upload: <Fill slot="toasts">The upload is done.</Fill>,
  Invite: <Fill slot="toasts">Your invitation is sent.</Fill>,
};

export function MotionExit() {
  return (
    <SlotProvider ties="tree">
      <div className="stack">
        <Switches legend="Toasts" of={toasts} />
        {/* The same component is the fallback, so that the last toast leaves slowly too. */}
        <Slot name="toasts" fallback={<Toasts entries={[]} />}>
          {(entries) => <Toasts entries={entries} />}
        </Slot>
      </div>
    </SlotProvider>
  );
}
