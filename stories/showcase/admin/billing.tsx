import { lazy, useState } from 'react';
import { Fill, scopedSlot, useSlotData } from 'react-ordered-slots';
import { CardTitle, Columns, Commands, download, Insights, Pages } from './slots.js';

const LatePayments = lazy(() =>
  download(500).then(() => ({ default: () => <p>Late payments fell by a third.</p> })),
);

export default function BillingPlugin() {
  const [overdue, setOverdue] = useState(2);
  useSlotData(
    Commands,
    { title: 'Mark an invoice as paid', onRun: () => setOverdue(overdue - 1) },
    { enabled: overdue > 0 },
  );
  return (
    <>
      <Fill slot={Pages} meta={{ path: 'billing', title: 'Billing' }}>
        <p className="card">This page comes from the billing plugin.</p>
      </Fill>
      <Fill slot={Columns} order={10} meta={{ title: 'Balance' }}>
        {({ customer }) => `€${customer.balance}`}
      </Fill>
      <Fill slot={scopedSlot(CardTitle, 'invoices')}>
        <span className="chip">{overdue} overdue</span>
      </Fill>
      <Fill slot={Insights} order={20}>
        <LatePayments />
      </Fill>
    </>
  );
}
