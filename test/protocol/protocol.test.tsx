// A plugin of protocol 3 is written out here by hand, and must keep working with every later host.
// So add to this file, and change nothing in it unless the protocol's number changes too.
import { act, render } from '@testing-library/react';
import { createContext, useContext, useLayoutEffect, useMemo, useReducer, useState } from 'react';
import * as library from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { beforeEach, describe, expect, test } from 'vitest';
import { Item } from '../support/components.js';
import { allowCaught } from '../support/console.js';

const { createSlotRegistry, Fill, PortalFill, Slot, SlotProvider } = library;
const key = (name) => Symbol.for(`react-ordered-slots/${name}`);

const allContexts = globalThis[key('contexts/2')];
/** Stands for the context of another copy of the package. */
const OtherContext = createContext(null);
allContexts.set(createContext, [...allContexts.get(createContext), OtherContext]);

let HostContext;
{
  // Other tests in this process have loaded other copies.
  const Finds = ({ context }) => void (useContext(context) && (HostContext = context));
  const finders = allContexts
    .get(createContext)
    .map((context, index) => <Finds key={index} context={context} />);
  render(<SlotProvider children={finders} />).unmount();
}

const Hook = ({ use }) => use(useContext(HostContext)) ?? null;
const text = (element) => render(element).container.textContent;

describe.each(['SlotProvider', 'BasicSlotProvider'])('%s', (name) => {
  const Provider = library[name];

  test('says its protocol and depth, and has each part', () => {
    let host;
    render(
      <Provider>
        <Provider>
          <Hook use={(value) => void (host = value)} />
        </Provider>
      </Provider>,
    );
    const part = expect.any(Function);
    expect([host.protocol, host.depth]).toEqual([3, 2]);
    expect(host.parts).toMatchObject({
      useContribution: part,
      useOutlet: part,
      useEntries: part,
      readEntries: part,
      storeOf: part,
    });
  });

  test('contributes and shows a slot for a plugin', () => {
    const contribute = (content, options, caller) => (
      <Hook
        use={({ parts, scope }) =>
          parts.useContribution(scope, 'bar', content, options, caller).element
        }
      />
    );
    const page = (
      <Provider>
        <Hook
          use={({ parts, scope }) => parts.useOutlet(scope, { name: 'bar', props: { n: 1 } })}
        />
        {contribute(({ n }) => n, undefined, 'useSlot')}
        {contribute('node', { order: -1 }, 'Fill')}
      </Provider>
    );
    expect(text(page)).toBe('node1');
  });

  test('names a plugin that knows nothing of PluginBoundary', () => {
    const use = ({ parts, scope }) =>
      parts.useContribution(scope, 'bar', 'a', undefined, 'Fill').element;
    const Names = () => library.useSlotEntries('bar').map(({ plugin }) => plugin);
    const page = (
      <Provider>
        <library.PluginBoundary name="older" children={<Hook use={use} />} />
        <Names />
      </Provider>
    );
    expect(text(page)).toBe('older');
  });

  test('gives a plugin the entries, and tells it when they change', () => {
    function Reader() {
      const { parts, scope } = useContext(HostContext);
      const [, rerender] = useReducer((count) => count + 1, 0);
      const listener = useMemo(() => ({ onChange: rerender }), []);
      const entries = parts.useEntries(scope, 'bar', listener);
      expect(parts.readEntries(scope, 'bar')).toEqual(entries);
      return entries.map(({ id, order, meta }) => `${id}${order}${meta}`);
    }
    const registry = createSlotRegistry();
    const { container } = render(<Provider registry={registry} children={<Reader />} />);
    act(() => void registry.add('bar', () => null, { id: 'a', order: 1, meta: '!' }));
    expect(container.textContent).toBe('a1!');
  });

  test("gives a plugin's portal its view", () => {
    function Offer({ onTarget, outlet, props, replaced }) {
      useLayoutEffect(
        () => onTarget({ outlet, props, replaced }),
        [onTarget, outlet, props, replaced],
      );
      return null;
    }
    function Portal() {
      const { parts, scope } = useContext(HostContext);
      const [target, setTarget] = useState();
      const [offer] = useState(() => (props, { replaced, [key('outlet')]: outlet }) => (
        <Offer onTarget={setTarget} {...{ outlet, props, replaced }} />
      ));
      const { contribution } = parts.useContribution(scope, 'bar', offer, {}, 'PortalFill');
      if (!target) return null;
      const { outlet, props, replaced } = target;
      const render = ({ n }) => `${n} ${typeof outlet.mountOrder}`;
      return outlet.renderPortal({ contribution, render, props, replaced });
    }
    const page = (
      <Provider>
        <Slot name="bar" props={{ n: 7 }} wrapPortal={(content) => <>[{content}]</>} />
        <Portal />
      </Provider>
    );
    expect(text(page)).toBe('[7 number]');
  });
});

test('a registry holds a store of version 3, with the members that other copies use', () => {
  const registry = createSlotRegistry();
  registry.add('bar', () => null, { id: 'a' });
  const store = registry[key('store')];
  let ofProvider;
  const use = ({ parts, scope }) => void (ofProvider = parts.storeOf(scope));
  render(<SlotProvider registry={registry} children={<Hook use={use} />} />);
  expect([store.version, ofProvider === store]).toEqual([3, true]);

  const expectMembers = (object, names) =>
    expect(names.split(' ').filter((name) => !(name in object))).toEqual([]);
  const snapshot = store.snapshotOf('bar');
  expectMembers(store, 'listeners observers beforeRegistryChange withHiddenContributor comparer');
  expectMembers(store, 'revision registry nextSequence put hide remove reorder checkIds slotNames');
  expectMembers(store, 'contributionsOf snapshotOf isCurrent notifyObservers');
  expectMembers(store.listeners, 'add of batch');
  expectMembers(snapshot, 'contributions adjust groups shown cyclic');
  expectMembers(snapshot.groups[0], 'members options position sequence isWithdrawn anchor');
  expectMembers(snapshot.contributions[0], 'slot key fromRegistry sequence status render when');
  expectMembers(snapshot.contributions[0], 'options watchers');
});

describe('where versions differ', () => {
  const MESSAGE = /versions of react-ordered-slots that differ.*Install the same version/;
  beforeEach(() => allowCaught(MESSAGE));

  describe.each([
    ['0.2.0', { depth: 1, protocol: 3, scope: {} }],
    ['a later protocol', { depth: 1, protocol: 4 }],
  ])('under a provider of %s', (_, host) => {
    test.each([
      ['useSlot', <Item label="a" />],
      ['Fill', <Fill slot="bar" />],
      ['PortalFill', <PortalFill slot="bar" />],
      ['Slot', <Slot name="bar" />],
      ['useSlotEntries', <Hook use={() => library.useSlotEntries('bar')} />],
      ['useSlotRegistry', <Hook use={library.useSlotRegistry} />],
      ['SlotInspector', <SlotInspector />],
    ])('%s says so', (_, element) => {
      const page = <OtherContext.Provider value={host}>{element}</OtherContext.Provider>;
      expect(() => render(page)).toThrow(MESSAGE);
    });

    test('a provider of this version works', () => {
      const page = (
        <OtherContext.Provider value={host}>
          <SlotProvider>
            <Slot name="bar" />
            <Item label="a" />
          </SlotProvider>
        </OtherContext.Provider>
      );
      expect(text(page)).toBe('a');
    });
  });

  test('a registry of a later version is refused', () => {
    const registry = { [key('store')]: { version: 4 } };
    expect(() => render(<SlotProvider registry={registry} />)).toThrow(MESSAGE);
    expect(() => render(<SlotInspector registry={registry} />)).toThrow(MESSAGE);
  });
});
