import { act, fireEvent, render, screen } from '@testing-library/react';
import fc from 'fast-check';
import { memo, StrictMode, useEffect, useLayoutEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import {
  createSlotRegistry,
  Fill,
  ignoreCase,
  Slot,
  SlotProvider,
  useSlot,
  useSlotEntries,
} from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import {
  AppBoundary,
  COMPONENT_KINDS,
  Counter,
  HIDERS,
  Item,
  mountBar,
  visibleText,
} from '../../support/components.js';
import { allowCaught } from '../../support/console.js';

const mountTree = (children, providerProps = {}) =>
  mountBar(children, {}, { ties: 'tree', ...providerProps });

describe.each(COMPONENT_KINDS)('%s', (_, Kind) => {
  const list = (ids) =>
    [...ids].map((id) => (
      <Kind key={id} slot="bar">
        <b>{id}</b>
      </Kind>
    ));

  test('equals follow the tree through inserts, reorders and remounts', () => {
    const view = mountTree(list('ac'));
    for (const ids of ['abc', 'cba', 'ca', 'xcbay', 'q', '', 'ab']) {
      view.show(list(ids));
      expect(view.text()).toBe(ids);
    }
  });

  test('an insert moves no DOM node', () => {
    const view = mountTree(list('ad'));
    const observer = new MutationObserver(() => {});
    observer.observe(view.container, { childList: true, subtree: true });
    view.show(list('abcd'));
    expect(observer.takeRecords().flatMap((record) => [...record.removedNodes])).toEqual([]);
  });
});

test("a parent's late crumb stands before its child's, and the last entry is the deepest", () => {
  const Title = () => ` (${useSlotEntries('bar').at(-1)?.meta})`;
  const page = (hasProject) => (
    <Item label="Home/" meta="home">
      <Item label="Project/" meta="project" slot={hasProject ? 'bar' : 'nowhere'}>
        <Item label="Task" meta="task" />
      </Item>
      <Title />
    </Item>
  );
  const view = mountTree(page(false));
  view.show(page(true));
  expect(view.text()).toBe('Home/Project/Task (task)');
});

test("`order` comes first, and the registry's own stand before components, whenever they came", () => {
  const registry = createSlotRegistry();
  const view = mountTree([<Item key="a" label="a" />, <Item key="b" label="b" order={-1} />], {
    registry,
  });
  act(() => void registry.add('bar', () => 'r'));
  expect(view.text()).toBe('bra');
});

test('of equal priorities, the first in the tree wins an id', () => {
  const list = (ids) => [...ids].map((label) => <Item key={label} label={label} id="x" />);
  const view = mountTree(list('b'));
  view.show(list('ab'));
  expect(view.text()).toBe('a');
});

test('an update that moves nobody renders no other contributor, and an insert none of their children', () => {
  const [contributor, child] = [vi.fn(), vi.fn(() => null)];
  const Child = () => child();
  const Still = memo(function Still() {
    contributor();
    useSlot('bar', () => '.');
    return <Child />;
  });
  function Clicks() {
    const [count, setCount] = useState(0);
    useSlot('bar', () => <button onClick={() => setCount(count + 1)}>{count}</button>);
    return count > 1 && <Item label="!" />;
  }
  const view = mountTree([<Still key="a" />, <Clicks key="b" />, <Still key="c" />]);
  vi.clearAllMocks();
  fireEvent.click(screen.getByRole('button'));
  expect([view.text(), contributor.mock.calls]).toEqual(['.1.', []]);
  fireEvent.click(screen.getByRole('button'));
  expect([view.text(), child.mock.calls]).toEqual(['.2!.', []]);
});

test('many contributors that arrive in one commit are sorted once', () => {
  const costOf = (count) => {
    const layOut = vi.fn(() => null);
    const Outlet = memo(() => <Slot name="other">{layOut}</Slot>);
    const called = vi.fn();
    const Resident = memo(function Resident() {
      called();
      useSlot('other', () => null);
      return null;
    });
    const page = (length) => [
      <Outlet key="outlet" />,
      ...Array.from({ length }, (_, index) => <Item key={index} slot="other" label="" />),
      <Resident key="resident" />,
    ];
    const view = mountTree(page(0));
    vi.clearAllMocks();
    view.show(page(count));
    return [layOut.mock.calls.length, called.mock.calls.length];
  };
  expect(costOf(1)).not.toContain(0);
  expect(costOf(200)).toEqual(costOf(1));
});

test('`ties` can change, and content keeps its state', () => {
  const page = (ties, ids) => (
    <SlotProvider ties={ties}>
      <Slot name="bar" />
      {[...ids].map((id) => (
        <Fill key={id} slot="bar">
          {id === 'c' ? <Counter /> : id}
        </Fill>
      ))}
    </SlotProvider>
  );
  const view = render(page(undefined, 'c'));
  fireEvent.click(screen.getByRole('button'));
  view.rerender(page(undefined, 'ac'));
  expect(view.container.textContent).toBe('1a');
  view.rerender(page('tree', 'ac'));
  expect(view.container.textContent).toBe('a1');
});

test('an unknown `ties` is refused', () => {
  allowCaught(/ties="dom"/);
  expect(() => mountTree(null, { ties: 'dom' })).toThrow('ties="dom". Pass "arrival" or "tree".');
});

test.each(HIDERS)(
  'random trees that grow, reorder, are hidden by %s and are pruned read as they do in place',
  (_, Hider) => {
    function Branch({ node, isInPlace }) {
      const label = `${node.name};`;
      useSlot('bar', isInPlace ? null : () => label, { enabled: !isInPlace });
      return [isInPlace && label, ...branchesOf(node, isInPlace)];
    }
    const branchesOf = ({ children }, isInPlace) =>
      children.map((child) => (
        <Hider key={child.name} isHidden={child.isHidden}>
          <Branch node={child} isInPlace={isInPlace} />
        </Hider>
      ));
    const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
    const anyStep = fc.tuple(
      fc.constantFrom('grow', 'grow', 'reorder', 'toggle', 'prune'),
      fc.nat(),
      fc.nat(),
    );

    const anyCommits = fc.array(fc.array(anyStep, { minLength: 1, maxLength: 4 }), {
      maxLength: 14,
      size: 'max',
    });
    return fc.assert(
      fc.asyncProperty(anyCommits, async (commits) => {
        const root = { children: [] };
        const [slotted, inPlace] = [mountTree(null), mountTree(null)];
        let names = 0;
        for (const steps of commits) {
          for (const [kind, which, at] of steps) {
            const nodes = nodesOf(root);
            const { children } = nodes[which % nodes.length];
            const index = at % children.length;
            if (kind === 'grow')
              children.splice(at % (children.length + 1), 0, { name: names++, children: [] });
            else if (children.length === 0) continue;
            else if (kind === 'reorder') children.unshift(...children.splice(index, 1));
            else if (kind === 'toggle') children[index].isHidden = !children[index].isHidden;
            else children.splice(index, 1);
          }
          await act(async () => {
            slotted.show(branchesOf(structuredClone(root), false));
            inPlace.show(branchesOf(structuredClone(root), true));
          });
          expect(slotted.text()).toBe(visibleText(inPlace.container));
        }
        slotted.unmount();
        inPlace.unmount();
      }),
      { numRuns: 60 },
    );
  },
);

test("a newcomer's id that the comparer refuses is its own error", () => {
  allowCaught(/comparer refused an id/);
  const page = (hasNewcomer) => (
    <>
      <Item label="kept " />
      <AppBoundary>{hasNewcomer && <Item label="x" id={7} />}</AppBoundary>
    </>
  );
  const view = mountTree(page(false), { comparer: ignoreCase });
  view.show(page(true));
  expect(view.text()).toMatch(/^kept app caught: Slot "bar": the comparer refused an id/);
});

test.each(HIDERS)(
  'a reorder is seen when %s hides the last contributor in the same update',
  async (_, Hider) => {
    const page = (labels, isHidden) => [
      ...[...labels].map((label) => <Item key={label} label={label} />),
      <Hider key="last" isHidden={isHidden}>
        <Item label="z" />
      </Hider>,
    ];
    const view = mountTree(page('ab', false));
    await act(async () => view.show(page('ba', true)));
    expect(view.text()).toBe('ba');
  },
);

describe.each(COMPONENT_KINDS)('%s, straight after the first mount', (_, Kind) => {
  test.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])('an insert from %s finds its place', (_, useSomeEffect) => {
    function List() {
      const [ids, setIds] = useState('ac');
      useSomeEffect(() => setIds('abc'), []);
      return [...ids].map((id) => <Kind key={id} slot="bar" children={id} />);
    }
    expect(mountTree(<List />).text()).toBe('abc');
  });

  test('an insert in the same task finds its place', async () => {
    const container = document.createElement('div');
    const root = createRoot(container);
    const page = (ids) => (
      <StrictMode>
        <SlotProvider ties="tree">
          <Slot name="bar" />
          {[...ids].map((id) => (
            <Kind key={id} slot="bar" children={id} />
          ))}
        </SlotProvider>
      </StrictMode>
    );
    await act(async () => ['ac', 'abc'].forEach((ids) => flushSync(() => root.render(page(ids)))));
    expect(container.textContent).toBe('abc');
    act(() => root.unmount());
  });
});
