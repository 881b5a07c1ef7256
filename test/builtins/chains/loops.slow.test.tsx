import { act } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState, version } from 'react';
import { flushSync } from 'react-dom';
import {
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  useHasOutlet,
  useSlot,
  useSlotEntries,
  useSlotRegistry,
} from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, COMPONENT_KINDS, mountBar } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import { renderWithoutAct, untilQuiet } from '../../support/without-act.js';

const LOOP = /Slot "\w+": each update of the slot changes it again, without end/;

/** It sets state as it mounts, as a library's components do, so React's own limit could hit it. */
function Item({ id }) {
  const [label, setLabel] = useState('');
  useLayoutEffect(() => setLabel(id), [id]);
  return label;
}

/** An innocent plugin, which changes another slot on each turn of the loop. */
function Mirror() {
  useSlot('status', () => '.', { meta: useSlotEntries('bar').length });
}

async function run(loop) {
  allowCaught(LOOP);
  allowConsole(
    /Maximum update depth exceeded. This can happen when a component calls setState inside useEffect/,
  );
  const onError = vi.fn();
  const root = renderWithoutAct(
    <SlotProvider onError={onError}>
      <PluginBoundary name="mirror" children={<Mirror />} />
      <Slot name="bar" />
      <Slot name="status" />
      {[...'ab'].map((id) => (
        <Fill key={id} slot="bar" id={id} children={<Item id={id} />} />
      ))}
      {loop}
    </SlotProvider>,
  );
  await vi.waitFor(() => expect(onError).toHaveBeenCalled(), { timeout: 30_000, interval: 5 });
  await untilQuiet(() => onError.mock.calls.length);
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual([expect.stringMatching(LOOP)]);
  return {
    text: root.text(),
    blamed: [...new Set(onError.mock.calls.map(([, { plugin }]) => plugin))],
  };
}

const inPlugin = (children) => <PluginBoundary name="bad" children={children} />;
const Hides = ({ Kind, ids }) =>
  ids.map((id) => <Kind key={id} slot="bar" id={id} priority={1} children={null} />);
const useOtherIds = () => useSlotEntries('bar').flatMap(({ id }) => (id === 'b' ? id : []));

describe.each(ALL_KINDS.filter(([name]) => name.endsWith('Fill')))('with %s', (_, Kind) => {
  const HidesWhatItSees = () => <Hides Kind={Kind} ids={useOtherIds()} />;
  function HidesByWayOfState() {
    const [ids, setIds] = useState([]);
    const seen = useOtherIds().join();
    useLayoutEffect(() => setIds(seen ? [seen] : []), [seen]);
    return <Hides Kind={Kind} ids={ids} />;
  }

  describe.each([HidesWhatItSees, HidesByWayOfState])('%o', (Loop) => {
    test("in a plugin crashes that plugin alone, and the host's items return", async () => {
      expect(await run(inPlugin(<Loop />))).toEqual({ text: 'ab.', blamed: ['bad'] });
    });

    test('in the host ends, with the app still up and no plugin blamed', async () => {
      expect(await run(<Loop />)).toEqual({
        text: expect.stringMatching(/^ab?\.$/),
        blamed: [undefined],
      });
    });
  });
});

test.each(ALL_KINDS)(
  'a plugin whose %s adds an entry while it sees none crashes alone',
  async (_, Kind) => {
    const Loop = () => useSlotEntries('bar').length === 2 && <Kind slot="bar" children="x" />;
    expect(await run(inPlugin(<Loop />))).toEqual({ text: 'ab.', blamed: ['bad'] });
  },
);

test.each(COMPONENT_KINDS.filter(([name]) => name !== 'PortalFill'))(
  'content of %s that replaces itself ends, and names its plugin',
  async (_, Kind) => {
    const loop = (
      <Kind slot="bar" id="x" children={<Fill slot="bar" id="x" priority={1} children="x" />} />
    );
    expect(await run(inPlugin(loop))).toEqual({
      text: expect.stringMatching(/^abx?\.$/),
      blamed: ['bad'],
    });
  },
);

test('of two plugins that undo each other, one crashes', async () => {
  const First = () => useSlotEntries('second').length === 0 && <Fill slot="first" children="x" />;
  const Second = () => useSlotEntries('first').length > 0 && <Fill slot="second" children="x" />;
  const loop = [First, Second].map((Each) => (
    <PluginBoundary key={Each.name} name={Each.name} children={<Each />} />
  ));
  expect(await run(loop)).toEqual({ text: 'ab.', blamed: ['First'] });
});

test("a plugin that only counts its slot's entries is not blamed for its neighbour's loop", async () => {
  const Counts = () => (
    <Fill slot="bar" children={`(${useSlotEntries('bar').length > 0})`} order={1} />
  );
  const Loop = () => <Hides Kind={Fill} ids={useOtherIds()} />;
  const plugins = [
    <PluginBoundary key="counts" name="counts" children={<Counts />} />,
    <PluginBoundary key="bad" name="bad" children={<Loop />} />,
  ];
  expect(await run(plugins)).toEqual({ text: 'ab(true).', blamed: ['bad'] });
});

test('a loop through useHasOutlet ends', async () => {
  const Loop = () => !useHasOutlet('other') && <Slot name="other" />;
  expect(await run(<Loop />)).toEqual({ text: 'ab.', blamed: [undefined] });
});

const EFFECTS = [
  ['a layout effect', useLayoutEffect],
  // React 18 yields between the turns of a loop of passive effects, and never stops one.
  ...(version.startsWith('18.') ? [] : [['an effect', useEffect]]),
];

describe.each(EFFECTS)('a loop through registry.add in %s', (_, useSomeEffect) => {
  function Loop() {
    const registry = useSlotRegistry();
    const entries = useSlotEntries('other');
    useSomeEffect(() => registry.add('other', () => null).remove, [registry, entries]);
  }

  test.each([
    [undefined, <Loop />],
    ['bad', inPlugin(<Loop />)],
  ])('ends, and blames %s', async (plugin, loop) => {
    expect(await run(loop)).toEqual({ text: 'ab.', blamed: [plugin] });
  });
});

test.each(EFFECTS)(
  'an inline function in `meta` ends and is named, if a parent derives state from the entries in %s',
  async (_, useSomeEffect) => {
    const warnings = allowConsole(
      /Slot "commands": `meta.actions.run` is a new function on each render/,
    );
    const Command = () => useSlot('commands', () => null, { meta: { actions: { run: () => {} } } });
    function Palette() {
      const entries = useSlotEntries('commands');
      const [, setMatches] = useState([]);
      useSomeEffect(() => setMatches([...entries]), [entries]);
      return <Command />;
    }
    expect(await run(<Palette />)).toEqual({ text: 'ab.', blamed: [undefined] });
    expect(warnings()).toHaveLength(1);
  },
);

test('with no onError, the error is logged', async () => {
  const logged = allowConsole(LOOP);
  const Loop = () => useSlotEntries('bar').length === 0 && <Fill slot="bar" children="x" />;
  await act(async () => mountBar(<Loop />));
  expect(logged()).toHaveLength(1);
});

describe('these are no loops, even in a plugin that reads its own slot:', () => {
  let setCount;
  function Stepper({ until }) {
    const [count, set] = useState(0);
    setCount = set;
    useLayoutEffect(() => void (count < until && set(count + 1)), [count, until]);
    useSlot('bar', () => null, { meta: count });
    return useSlotEntries('bar')[0]?.meta;
  }

  test('200 separate updates in one task', async () => {
    const root = renderWithoutAct(<SlotProvider>{inPlugin(<Stepper until={0} />)}</SlotProvider>);
    await vi.waitFor(() => expect(root.text()).toBe('0'));
    for (let count = 1; count <= 200; count++) {
      flushSync(() => setCount(count));
      expect(root.text()).toBe(String(count));
    }
  });

  test('a chain of 45 fills, each inside the one before', () => {
    const level = (depth) =>
      depth > 45 ? (
        'end'
      ) : (
        <>
          <Slot name={`${depth}`} />
          <Fill slot={`${depth}`} children={level(depth + 1)} />
        </>
      );
    expect(mountBar(inPlugin(level(1))).text()).toBe('end');
  });

  test('30 nested updates that come to an end', () => {
    expect(mountBar(inPlugin(<Stepper until={30} />)).text()).toBe('30');
  });
});
