import { act, fireEvent, screen } from '@testing-library/react';
import {
  Activity,
  startTransition,
  useDeferredValue,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react';
import { useSlot, useSlotEntries } from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { HIDERS, Item, mount } from '../../support/components.js';

const Circle = () => 'circle';
const Square = () => 'square';

describe.each([
  ['an effect', useEffect],
  ['a layout effect', useLayoutEffect],
])('while %s steps the state of a component that reads its own slot', (_, useSomeEffect) => {
  test.each([1, 2, 3, 4, 5, 6, 9])('a function and a component in meta follow it to %i', (last) => {
    let entry;
    function Stepper() {
      const [n, setN] = useState(0);
      useSomeEffect(() => void (n < last && setN(n + 1)), [n]);
      useSlot('bar', () => null, { meta: { run: () => n, Icon: n < last ? Circle : Square } });
      [entry] = useSlotEntries('bar');
      return entry?.meta.run();
    }
    expect(mount(<Stepper />).text()).toBe(String(last));
    expect(entry.meta.run()).toBe(last);
    expect(entry.meta.Icon).toBe(Square);
  });
});

test("a transition of the app's own that starts with an urgent update is not dropped", async () => {
  function Search() {
    const [typed, setTyped] = useState(0);
    const [applied, setApplied] = useState(0);
    const deferred = useDeferredValue(typed);
    useSlot('bar', () => null, { meta: { run: () => `${typed}${applied}${deferred}` } });
    const type = () => {
      setTyped(1);
      startTransition(() => setApplied(1));
    };
    return <button onClick={type}>{useSlotEntries('bar')[0]?.meta.run()}</button>;
  }
  const view = mount(<Search />);
  await act(async () => fireEvent.click(screen.getByRole('button')));
  expect(view.text()).toBe('111');
});

test('deferred entries above their own contributor come to rest', async () => {
  let renders = 0;
  function Command() {
    useSlot('bar', () => null, { meta: { run: () => 'ran' } });
    return null;
  }
  function Palette() {
    if (++renders > 100) throw new Error('It renders without end.');
    const entries = useDeferredValue(useSlotEntries('bar'));
    return [entries[0]?.meta.run(), <Command key="command" />];
  }
  expect((await act(async () => mount(<Palette />))).text()).toBe('ran');
});

test('two readers that contribute to each other come to rest', () => {
  function Crossed({ reads, gives, label }) {
    useSlot(gives, () => null, { meta: () => label });
    return useSlotEntries(reads)[0]?.meta();
  }
  const page = (label) => (
    <>
      <Crossed reads="a" gives="b" label={label} />
      <Crossed reads="b" gives="a" label="." />
    </>
  );
  const view = mount(page('x'));
  view.show(page('y'));
  expect(view.text()).toBe('.y');
});

test.skipIf(!Activity)('a reader in a hidden Activity holds up no other reader', async () => {
  const Reader = ({ slot }) => useSlotEntries(slot)[0]?.meta();
  function Clicks() {
    const [n, setN] = useState(0);
    useSlot('hidden', () => null, { meta: () => `(${n})` });
    useSlot('shown', () => null, { meta: () => n });
    return <button onClick={() => setN(n + 1)} />;
  }
  mount(
    <>
      <Activity mode="hidden">
        <Reader slot="hidden" />
      </Activity>
      <output>
        <Reader slot="shown" />
      </output>
      <Clicks />
    </>,
  );
  for (let n = 1; n <= 8; n++) {
    await act(async () => fireEvent.click(screen.getByRole('button')));
    expect(screen.getByRole('status')).toHaveTextContent(n);
  }
});

test.each(HIDERS)(
  'a reader that %s hid, and that rendered meanwhile, catches up',
  async (_, Hider) => {
    const Count = () => useSlotEntries('bar').length;
    const page = (isHidden, labels) => (
      <>
        <Hider isHidden={isHidden}>
          <Count />
        </Hider>
        {[...labels].map((label) => (
          <Item key={label} label={label} />
        ))}
      </>
    );
    const view = mount(page(false, 'a'));
    for (const [isHidden, labels] of [
      [true, 'a'],
      [true, 'ab'],
      [true, 'ab'],
      [false, 'ab'],
    ]) {
      await act(async () => view.show(page(isHidden, labels)));
    }
    expect(view.text()).toBe('2');
  },
);
