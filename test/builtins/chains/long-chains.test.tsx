import {
  createContext,
  useCallback,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
  useTransition,
} from 'react';
import { flushSync } from 'react-dom';
import {
  Fill,
  PluginBoundary,
  PortalFill,
  Slot,
  SlotProvider,
  useSlot,
  useSlotEntries,
} from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, COMPONENT_KINDS, mount } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { renderWithoutAct } from '../../support/without-act.js';

const range = (length) => [...Array(length).keys()];
const inPlugin = (children) => <PluginBoundary name="p" children={children} />;

async function expectToEndOn(children, text) {
  // In development, plain React logs this for a chain of effects too, and goes on.
  allowConsole(
    /Maximum update depth exceeded. This can happen when a component calls setState inside useEffect/,
  );
  const onError = vi.fn();
  const root = renderWithoutAct(<SlotProvider onError={onError}>{children}</SlotProvider>);
  await vi.waitFor(() => expect(root.text()).toBe(text), { timeout: 30_000, interval: 5 });
  expect(onError).not.toHaveBeenCalled();
}

/** Changes its own slot once for each change that it sees there. */
function Stepper({ from = 0, until }) {
  const seen = useSlotEntries('bar')[0]?.meta ?? from;
  useSlot('bar', () => null, { meta: Math.min(seen + 1, until) });
  return seen;
}

const nested = (depth, Kind, last, level = 1) =>
  level > depth ? (
    last
  ) : (
    <>
      <Slot name={`${level}`} />
      <Kind slot={`${level}`} children={nested(depth, Kind, last, level + 1)} />
    </>
  );

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test("beside a chain of the app's own effects shows its last step", async () => {
    function Counts() {
      const [n, setN] = useState(0);
      useEffect(() => void (n < 60 && setN(n + 1)), [n]);
      return <Kind slot="bar" children={<b>{n}</b>} />;
    }
    await expectToEndOn(
      <>
        <Slot name="bar" />
        <Counts />
      </>,
      '60',
    );
  });

  // A portal's content is a child of its contributor, so in a layout effect plain React throws too.
  const effects = Kind === PortalFill ? [useEffect] : [useEffect, useLayoutEffect];
  test.each(effects)('whose content steps its contributor ends (%#)', async (useSomeEffect) => {
    function Content({ n, setN }) {
      useSomeEffect(() => void (n < 70 && setN(n + 1)), [n]);
      return n;
    }
    function Contributor() {
      const [n, setN] = useState(0);
      return <Kind slot="bar" children={<Content {...{ n, setN }} />} />;
    }
    await expectToEndOn(
      <>
        <Slot name="bar" />
        {inPlugin(<Contributor />)}
      </>,
      '70',
    );
  });

  test('in a toolbar that drops one item after each measurement ends', async () => {
    function Measures({ entries, onOverflow }) {
      useLayoutEffect(() => void (entries.length > 5 && onOverflow(entries.length - 1)));
      return entries.map(({ element }) => element);
    }
    function Toolbar() {
      const [count, setCount] = useState(40);
      return (
        <>
          <Slot name="bar">
            {(entries) => <Measures entries={entries} onOverflow={setCount} />}
          </Slot>
          {range(40).map((key) => (
            <Kind key={key} slot="bar" enabled={key < count} children={key} />
          ))}
        </>
      );
    }
    await expectToEndOn(<Toolbar />, '01234');
  });
});

test.each(COMPONENT_KINDS)('%s ends 60 deep', (_, Kind) =>
  expectToEndOn(nested(60, Kind, 'end'), 'end'),
);

test('a plugin changes its own slot 1,000 times', () =>
  expectToEndOn(inPlugin(<Stepper until={1000} />), '1000'));

test('a long chain ends inside `act`, so a test needs no wait', () => {
  expect(mount(<Stepper until={200} />).text()).toBe('200');
});

test("a chain ends while one of the app's transitions never does", async () => {
  const { Gate } = createGate();
  function App() {
    const [isLeaving, leave] = useState(false);
    const [isOn, turnOn] = useState(false);
    const [, startTransition] = useTransition();
    useEffect(() => {
      startTransition(() => leave(true));
      turnOn(true);
    }, []);
    return isLeaving ? <Gate /> : isOn && <Stepper until={120} />;
  }
  await expectToEndOn(<App />, '120');
});

test.each([
  ['35 steps of one slot', <Stepper until={35} />, '35'],
  ['45 fills, each inside the one before,', nested(45, Fill, 'end'), 'end'],
])('%s end before the paint', (_, children, text) => {
  let root;
  flushSync(() => (root = renderWithoutAct(<SlotProvider>{children}</SlotProvider>)));
  expect(root.text()).toBe(text);
});

describe.each([6, 8, 30])(
  '%i fills deep, one update changes a callback and the props that it reads:',
  (depth) => {
    const Id = createContext('');
    const Outlet = () => <Slot name="bar" props={{ id: useContext(Id) }} />;
    let mounts;
    function Content({ name }) {
      useState(() => mounts++);
      return name;
    }

    test.each(['the callback', '`when`'])(
      'content keeps its state, and %s has no error',
      (place) => {
        mounts = 0;
        const onError = vi.fn();
        const page = (id) => {
          const rows = { [id]: { name: id } };
          const fill =
            place === '`when`' ? (
              <Fill
                slot="bar"
                when={(props) => !!rows[props.id].name}
                children={<Content name={id} />}
              />
            ) : (
              <Fill slot="bar" children={(props) => <Content name={rows[props.id].name} />} />
            );
          return (
            <>
              <Id.Provider value={id} children={<Outlet />} />
              {nested(depth, Fill, fill)}
            </>
          );
        };
        const view = mount(page('a'), { onError });
        const mountsAtFirst = mounts;
        view.show(page('b'));
        expect([view.text(), mounts, onError.mock.calls]).toEqual(['b', mountsAtFirst, []]);
      },
    );
  },
);

describe.each(['their own slots', 'one slot'])(
  'readers in a row, which hand on a memoised function in %s,',
  (kind) => {
    const slotOf = (index) => (kind === 'one slot' ? 'bar' : `${index}`);
    const useGives = (index, meta) => useSlot(slotOf(index), () => null, { id: index, meta });
    function Source({ value }) {
      useGives(
        0,
        useCallback(() => value, [value]),
      );
    }
    function Link({ index, isLast }) {
      const read = useSlotEntries(slotOf(index)).find(({ id }) => id === index)?.meta;
      useGives(
        index + 1,
        useCallback(() => read?.(), [read]),
      );
      return isLast && read?.();
    }

    test.each([
      [5, false],
      [5, true],
      [20, false],
      [20, true],
    ])('are all up to date (%i, last first: %s)', (length, isReversed) => {
      const links = range(length).map((index) => (
        <Link key={index} index={index} isLast={index === length - 1} />
      ));
      if (isReversed) links.reverse();
      const page = (value) => [<Source key="source" value={value} />, ...links];
      const view = mount(page('a'));
      expect(view.text()).toBe('a');
      view.show(page('b'));
      expect(view.text()).toBe('b');
    });
  },
);
