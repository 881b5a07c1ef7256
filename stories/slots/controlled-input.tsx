import { useState } from 'react';
import { Slot, SlotProvider, useSlot } from 'react-ordered-slots';

const FRUITS = ['Apricot', 'Banana', 'Grape', 'Grapefruit', 'Pear'];

function FruitList() {
  const [query, setQuery] = useState('');
  useSlot('header', () => (
    <input
      className="push"
      aria-label="Search"
      placeholder="Search"
      value={query}
      onChange={(event) => setQuery(event.target.value)}
    />
  ));
  const found = FRUITS.filter((fruit) => fruit.toLowerCase().includes(query.toLowerCase()));
  return (
    <ul className="card list">
      {found.map((fruit) => (
        <li key={fruit}>{fruit}</li>
      ))}
    </ul>
  );
}

export function ControlledInput() {
  return (
    <SlotProvider>
      <div className="stack">
        <div className="card row">
          <strong>Market</strong>
          <Slot name="header" />
        </div>
        <FruitList />
      </div>
    </SlotProvider>
  );
}
