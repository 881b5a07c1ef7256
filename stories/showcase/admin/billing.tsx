import { lazy } from 'react';
import { Fill, scopedSlot } from 'react-ordered-slots';
import { CardTitle, Columns, download, Insights, Pages } from './slots.js';

const LatePayments = lazy(() =>
  download(500).then(() => ({ default: () => <p>Late payments fell by a third.</p> })),
);

export default function BillingPlugin() {
  return (
    <>
      <Fill slot={Pages} meta={{ path: 'billing', title: 'Billing' }}>
        <p className="card">This page comes from the billing plugin.</p>
      </Fill>
      <Fill slot={Columns} order={10} meta={{ title: 'Balance' }}>
        {({ customer }) => `€${customer.balance}`}
      </Fill>
      <Fill slot={scopedSlot(CardTitle, 'invoices')}>
        <span className="chip">2 overdue</span>
      </Fill>
      <Fill slot={Insights} order={20}>
        <LatePayments />
      </Fill>
    </>
  );
}
