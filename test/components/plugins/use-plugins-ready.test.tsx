import { act } from '@testing-library/react';
import { useEffect } from 'react';
import {
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  usePluginsReady,
  useSlot,
  useSlotEntries,
  useSlotRegistry,
} from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Bomb, mount, mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { renderWithoutAct } from '../../support/without-act.js';

const Ready = () => String(usePluginsReady());
const plugin = (name, children) => <PluginBoundary key={name} name={name} children={children} />;
const page = (...plugins) => [<Ready key="ready" />, ...plugins];

function AddsInEffect({ slot, id }) {
  const registry = useSlotRegistry();
  useEffect(() => registry.add(slot, () => id, { id }).remove, [registry, slot, id]);
}
const Nested = (props) => (
  <>
    <Slot name="1" />
    <Slot name="2" />
    <Fill slot="1" children={<Fill slot="2" children={<Fill {...props} />} />} />
  </>
);

describe.each([...ALL_KINDS, ['an effect', AddsInEffect], ['a Fill two deep', Nested]])(
  'with %s',
  (_, Kind) => {
    test.each([true, false])(
      'it is true only once the contribution is there (lazy: %s)',
      async (isLazy) => {
        const seen = new Set();
        function Reader() {
          const [isReady, entries] = [usePluginsReady(), useSlotEntries('bar')];
          if (isReady) seen.add(entries.map(({ id }) => id).join());
          return String(isReady);
        }
        const { Gate, open } = createGate(!isLazy);
        const root = renderWithoutAct(
          <SlotProvider>
            <Reader />
            {plugin('p', <Gate children={<Kind slot="bar" id="p" children="p" />} />)}
          </SlotProvider>,
        );
        await vi.waitFor(() => expect(root.text()).not.toBe(''));
        open();
        await vi.waitFor(() => expect(root.text()).toBe('true'));
        expect([...seen]).toEqual(['p']);
      },
    );
  },
);

test('it is false in the first render, also with no plugins, and for a component that contributes', () => {
  const seen = [];
  function Reader() {
    useSlot('bar', () => null);
    seen.push(usePluginsReady());
  }
  mountBar(<Reader />);
  expect([seen[0], seen.at(-1)]).toEqual([false, true]);
});

test('it waits for each plugin to load, crash or unmount, and for those that they bring', async () => {
  allowCaught(/boom/);
  const [a, b, c, inner] = [createGate(), createGate(), createGate(), createGate()];
  const staying = [
    plugin('a', <a.Gate children={plugin('inner', <inner.Gate />)} />),
    plugin('b', <b.Gate children={<Bomb />} />),
  ];
  const view = mount(page(...staying, plugin('c', <c.Gate />)));
  for (const step of [() => view.show(page(...staying)), b.open, a.open, inner.open]) {
    expect(view.text()).toBe('false');
    await act(async () => step());
  }
  expect(view.text()).toBe('true');
});

test('a later plugin makes it false only if that has to load, and only the first time', async () => {
  const seen = new Set();
  const Log = () => void seen.add(usePluginsReady());
  const [first, second] = [createGate(), createGate()];
  const show = (...plugins) => act(async () => view.show([<Log key="log" />, ...page(...plugins)]));
  const view = mount(null);
  await show();
  seen.clear();
  await show(plugin('eager', null));
  expect([...seen]).toEqual([true]);
  await show(plugin('lazy', <first.Gate />));
  expect(view.text()).toBe('false');
  await act(first.open);
  await show(plugin('lazy', <second.Gate />));
  expect(view.text()).toBe('true');
});

describe("a plugin's registry", () => {
  const Names = () => useSlotEntries('added').map(({ plugin }) => plugin);
  const adds = <AddsInEffect slot="added" id="x" />;

  test.each(ALL_KINDS)('has its name inside the content of %s', (_, Kind) => {
    expect(
      mountBar([<Names key="names" />, plugin('p', <Kind slot="bar" children={adds} />)]).text(),
    ).toBe('p');
  });
});
