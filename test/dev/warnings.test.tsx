import { fireEvent, screen } from '@testing-library/react';
import { useState } from 'react';
import {
  ContextFill,
  createSlotRegistry,
  Fill,
  PluginBoundary,
  useSlot,
} from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { ALL_KINDS, Bomb, COMPONENT_KINDS, mountBar } from '../support/components.js';
import { allowCaught, allowConsole } from '../support/console.js';

describe.each(ALL_KINDS)('two plugins that give one id with %s', (_, Kind) => {
  const Later = ({ children }) => <details>{useState(false)[0] && children}</details>;

  test.each([
    ['replace it at one priority', [1, 1], () => 'a', 1],
    ['wrap it', [1, 1], (_, { replaced }) => <b>{replaced}</b>, 0],
    ['wrap it, and show that later', [1, 1], (_, { replaced }) => <Later>{replaced}</Later>, 0],
    ['have other priorities', [2, 1], () => 'a', 0],
    ['only ask for the same thing', [0, 0], () => 'a', 0],
  ])('and %s', (_, priorities, render, count) => {
    const warnings = allowConsole(
      /Slot "bar": the plugins "p0" and "p1" both replace the id "x" at priority 1/,
    );
    mountBar(
      priorities.map((priority, index) => (
        <PluginBoundary
          key={index}
          name={`p${index}`}
          children={<Kind slot="bar" id="x" priority={priority} children={render} />}
        />
      )),
    );
    expect(warnings()).toHaveLength(count);
  });
});

describe('`meta` with no content', () => {
  const WARNING = /Slot "bar": a contribution has `meta`, but no content and no `id`.*useSlotData/;

  test.each(COMPONENT_KINDS.filter(([name]) => name !== 'useSlot'))(
    'in %s points to useSlotData, unless it hides an id',
    (_, Kind) => {
      const warnings = allowConsole(WARNING);
      mountBar(<Kind slot="bar" id="x" meta={1} />);
      expect(warnings()).toEqual([]);
      mountBar(<Kind slot="bar" meta={1} />);
      expect(warnings()).toHaveLength(1);
    },
  );

  test('in useSlot and in the registry does so too, but a child that is away does not', () => {
    const warnings = allowConsole(WARNING);
    mountBar(<Fill slot="bar" meta={1} children={false} />);
    expect(warnings()).toEqual([]);
    const Command = () => useSlot('bar', null, { meta: 1 });
    mountBar(<Command />);
    createSlotRegistry().add('bar', null, { meta: 1 });
    expect(warnings()).toHaveLength(2);
  });
});

test('content that throws on its first render points to ContextFill, if it is in a Fill', () => {
  allowCaught(/boom/);
  const warnings = allowConsole(
    /Slot "bar": the content of a Fill threw on its first render.*ContextFill/,
  );
  function Breakable() {
    const [isBroken, setIsBroken] = useState(false);
    return isBroken ? <Bomb /> : <button onClick={() => setIsBroken(true)} />;
  }
  mountBar(
    <>
      <ContextFill slot="bar" children={<Bomb />} />
      <Fill slot="bar" children={<Breakable />} />
    </>,
  );
  fireEvent.click(screen.getByRole('button'));
  expect(warnings()).toEqual([]);
  mountBar(<Fill slot="bar" children={<Bomb />} />);
  expect(warnings()).toHaveLength(1);
});
