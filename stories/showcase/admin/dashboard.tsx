import type { ReactNode } from 'react';
import { Fill, Slot, SlotScope } from 'react-ordered-slots';
import { CardTitle } from './slots.js';

function Card({ id, title, children }: { id: string; title: string; children: ReactNode }) {
  return (
    <SlotScope slots={[CardTitle]} id={id}>
      <section className="card stack">
        <h2 className="row">
          {title} <Slot name={CardTitle} />
        </h2>
        {children}
      </section>
    </SlotScope>
  );
}

export default function DashboardPage() {
  return (
    <>
      <Card id="sales" title="Sales">
        <Fill slot={CardTitle}>
          <span className="chip">Live</span>
        </Fill>
        <p>38 orders today.</p>
      </Card>
      <Card id="invoices" title="Invoices">
        <p>12 were sent this week.</p>
      </Card>
    </>
  );
}
