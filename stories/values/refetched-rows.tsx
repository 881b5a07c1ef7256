import { memo, useState } from 'react';
import { equalBy, useDedupe } from 'react-ordered-slots';

interface Order {
  id: number;
  item: string;
  status: string;
}

const ITEMS = ['Lamp', 'Desk', 'Chair', 'Shelf', 'Rug'];
const byId = equalBy((order: Order) => order.id);

/** Like a server's answer: all new objects. Each fetch ships one more order. */
function fetchOrders(shipped: number): Order[] {
  return ITEMS.map((item, id) => ({ id, item, status: id < shipped ? 'shipped' : 'packing' }));
}

const Row = memo(function Row({ order }: { order: Order }) {
  // Being memoised, it renders only for a new object, so it counts those.
  const [seen, setSeen] = useState({ order, renders: 1 });
  if (seen.order !== order) setSeen({ order, renders: seen.renders + 1 });
  return (
    <li>
      {order.item} <small>{order.status}</small>
      <span className="chip push">renders: {seen.renders}</span>
    </li>
  );
});

export function RefetchedRows() {
  const [reuseItems, setReuseItems] = useState(true);
  const [{ shipped, fetched }, setData] = useState({ shipped: 0, fetched: fetchOrders(0) });
  const orders = useDedupe(fetched, { comparer: byId, reuseItems });
  const next = (shipped + 1) % (ITEMS.length + 1);
  return (
    <div className="stack">
      <div className="row">
        <button onClick={() => setData({ shipped: next, fetched: fetchOrders(next) })}>
          Refetch
        </button>
        <label>
          <input type="checkbox" checked={reuseItems} onChange={() => setReuseItems(!reuseItems)} />
          reuseItems
        </label>
      </div>
      <ul className="card list">
        {orders.map((order) => (
          <Row key={order.id} order={order} />
        ))}
      </ul>
    </div>
  );
}
