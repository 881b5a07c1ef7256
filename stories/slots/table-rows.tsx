import { useState } from 'react';
import { defineSlot, Slot, SlotProvider, useSlot } from 'react-ordered-slots';

interface Invoice {
  number: string;
  total: number;
}

const invoices: Invoice[] = [
  { number: 'INV-041', total: 1280 },
  { number: 'INV-042', total: 96 },
  { number: 'INV-043', total: 4500 },
];

const RowActions = defineSlot<{ invoice: Invoice }>('row-actions');

function Payments() {
  const [paid, setPaid] = useState<Invoice[]>([]);
  // `invoice` is typed by the slot.
  useSlot(RowActions, ({ invoice }) =>
    paid.includes(invoice) ? (
      <strong className="good">Paid</strong>
    ) : (
      <button onClick={() => setPaid([...paid, invoice])}>Pay {invoice.number}</button>
    ),
  );
  return null;
}

function Audit() {
  useSlot(
    RowActions,
    ({ invoice }) => invoice.total > 1000 && <span className="chip">Audit</span>,
    { order: 10 },
  );
  return null;
}

export function TableRows() {
  return (
    <SlotProvider>
      <table className="card">
        <thead>
          <tr>
            <th>Invoice</th>
            <th>Total</th>
            <th>Actions</th>
          </tr>
        </thead>
        <tbody>
          {invoices.map((invoice) => (
            <tr key={invoice.number}>
              <td>{invoice.number}</td>
              <td>€{invoice.total}</td>
              <td>
                <div className="row">
                  <Slot name={RowActions} props={{ invoice }} />
                </div>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <Audit />
      <Payments />
    </SlotProvider>
  );
}
