import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect, useState } from 'react';
import * as current from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import * as release from '../../support/release.js';

const { useSlotData } = current;
const [Circle, Square] = [() => 'circle', () => 'square'];

describe.each([
  ['this', current],
  ['0.3.0', release],
])('under a host of %s', (_, { Slot, SlotProvider, useSlotEntries }) => {
  test('an inline handler keeps one identity and calls the latest, and a component stays as it is', () => {
    const handlers = new Set();
    function Counter() {
      const [count, setCount] = useState(0);
      useSlotData(
        'commands',
        { Icon: count < 2 ? Circle : Square, onRun: (step) => setCount(count + step) },
        { id: 'add' },
      );
      return count;
    }
    function Palette() {
      const entries = useSlotEntries('commands');
      const [, setCopy] = useState([]);
      useEffect(() => setCopy([...entries]), [entries]);
      const { Icon, onRun } = entries[0]?.meta ?? {};
      if (onRun) handlers.add(onRun);
      return (
        <>
          <button onClick={() => onRun(1)}>{Icon && <Icon />}</button>
          <Counter />
        </>
      );
    }
    const { container } = render(
      <SlotProvider>
        <Slot name="commands" />
        <Palette />
      </SlotProvider>,
    );
    for (let press = 0; press < 3; press++) fireEvent.click(screen.getByRole('button'));
    expect([container.textContent, handlers.size]).toEqual(['square3', 1]);
  });

  test('it takes any value, and the options of a contribution', () => {
    function Data() {
      useSlotData('words', 'last', { order: 1 });
      useSlotData('words', ['first']);
      useSlotData('words', 'off', { enabled: false });
      return JSON.stringify(useSlotEntries('words').map(({ meta }) => meta));
    }
    expect(render(<SlotProvider children={<Data />} />).container.textContent).toBe(
      '[["first"],"last"]',
    );
  });
});
