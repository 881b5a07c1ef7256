import { memo, useState } from 'react';
import { equalBy, useDedupe } from 'react-ordered-slots';

interface Order {
  id: number;
  item: string;
  status: string;
}

const ITEMS = ['Lamp', 'Desk', 'Chair', 'Shelf', 'Rug'];
const byId = equalBy((order: Order) => order.id);

const STATUSES = ['packing', 'shipped', 'delivered', 'returned'];

/** Like a server's answer: all new objects. Each fetch moves the next order on. */
function fetchOrders(fetches: number): Order[] {
  return ITEMS.map((item, id) => {
    const moves = Math.ceil((fetches - id) / ITEMS.length);
    return { id, item, status: STATUSES[moves % STATUSES.length]! };
  });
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
  const [{ fetches, fetched }, setData] = useState({ fetches: 0, fetched: fetchOrders(0) });
  const orders = useDedupe(fetched, { comparer: byId, reuseItems });
  const next = fetches + 1;
  return (
    <div className="stack">
      <div className="row">
        <button onClick={() => setData({ fetches: next, fetched: fetchOrders(next) })}>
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
