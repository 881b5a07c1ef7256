import { Fill, Slot, useSlotEntries } from 'react-ordered-slots';
import { Columns, type Customer } from './slots.js';

const CUSTOMERS: Customer[] = [
  { name: 'Northwind', plan: 'Team', balance: 0 },
  { name: 'Southgate', plan: 'Business', balance: 420 },
];

export default function CustomersPage() {
  const columns = useSlotEntries(Columns);
  return (
    <>
      <table className="card">
        <thead>
          <tr>
            <th>Name</th>
            {columns.map(({ key, meta }) => (
              <th key={key}>{meta?.title}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {CUSTOMERS.map((customer) => (
            <tr key={customer.name}>
              <td>{customer.name}</td>
              <Slot name={Columns} props={{ customer }}>
                {(entries) => entries.map(({ key, element }) => <td key={key}>{element}</td>)}
              </Slot>
            </tr>
          ))}
        </tbody>
      </table>
      <Fill slot={Columns} order={20} meta={{ title: 'Plan' }}>
        {({ customer }) => customer.plan}
      </Fill>
    </>
  );
}
