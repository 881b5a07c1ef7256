import { useState } from 'react';
import { equalBy, useDedupe } from 'react-ordered-slots';

const PAGE_1 = [
  { name: 'Lamp', stock: 5 },
  { name: 'Desk', stock: 1 },
];
const PAGE_2 = [
  { name: 'Chair', stock: 8 },
  { name: 'Lamp', stock: 3 },
];

const byName = equalBy((row: (typeof PAGE_1)[number]) => row.name);

export function MergedPages() {
  const [hasPage2, setHasPage2] = useState(false);
  const rows = useDedupe(hasPage2 ? [...PAGE_1, ...PAGE_2] : PAGE_1, {
    comparer: byName,
    merge: (_, later) => later,
  });
  return (
    <div className="stack">
      <label>
        <input type="checkbox" checked={hasPage2} onChange={() => setHasPage2(!hasPage2)} />
        Page 2
      </label>
      <ul className="card list">
        {rows.map(({ name, stock }) => (
          <li key={name}>
            {name} <span className="chip push">{stock} left</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
