import { fireEvent, render, screen } from '@testing-library/react';
import { useEffect } from 'react';
import {
  equalBy,
  Fill,
  identity,
  ignoreCase,
  Slot,
  SlotProvider,
  useSlotRegistry,
} from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { COMPONENT_KINDS, Counter, Item, mountBar } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';

/** One contributor per label, with the options given for it. */
const items = (options) =>
  Object.entries(options).map(([label, own]) => <Item key={label} label={label} {...own} />);

const wrapper = (open, close, options) => (
  <Fill key={open} slot="bar" {...options}>
    {(_, { replaced }) => (
      <>
        {open}
        {replaced}
        {close}
      </>
    )}
  </Fill>
);

test.each([[0], [''], [false], [NaN], [{ plugin: ['a'] }]])('the id %j shows once', (id) => {
  expect(mountBar(items({ a: { id }, b: { id: structuredClone(id) }, c: {}, d: {} })).text()).toBe(
    'acd',
  );
});

test("the provider's comparer decides which ids are equal, and may change", () => {
  const content = items({ a: { id: 'Save' }, b: { id: 'SAVE' }, c: { before: 'save' } });
  const view = mountBar(content, {}, { comparer: ignoreCase });
  expect(view.text()).toBe('ca');
  view.rerender(
    <SlotProvider comparer={equalBy((id) => id)}>
      <>
        <Slot name="bar" />
        {content}
      </>
    </SlotProvider>,
  );
  expect(view.text()).toBe('abc');
});

test('an inline comparer does not make each render of the provider a change', () => {
  const listener = vi.fn();
  function Listening() {
    const registry = useSlotRegistry();
    useEffect(() => registry.subscribe('bar', listener), [registry]);
    return null;
  }
  const page = () => (
    <SlotProvider comparer={equalBy((id) => id)}>
      <Slot name="bar" />
      {items({ a: { id: 1 }, b: { id: 1 } })}
      <Listening />
    </SlotProvider>
  );
  const view = render(page());
  listener.mockClear();
  view.rerender(page());
  expect([view.container.textContent, listener.mock.calls]).toEqual(['a', []]);
});

test('under `identity`, a look-alike id is another id', () => {
  const id = {};
  const view = mountBar(items({ a: { id }, b: { id } }), {}, { comparer: identity });
  expect(view.text()).toBe('a');
  view.show(items({ a: { id }, b: { id: {} } }));
  expect(view.text()).toBe('ab');
});

test('a replacement takes the place of the original, which returns when it leaves', () => {
  const base = { a: { order: 5 }, b: { id: 'b', order: 5 }, c: { order: 5 } };
  const view = mountBar(items({ ...base, X: { id: 'b', priority: 1 } }));
  expect(view.text()).toBe('aXc');
  view.show(items({ ...base, X: { id: 'b', priority: 1, order: 9 } }));
  expect(view.text()).toBe('acX');
  view.show(items({ ...base, X: { id: 'b', priority: 1, enabled: false } }));
  expect(view.text()).toBe('abc');
});

test('wrappers nest by priority, and what they wrap stays fresh and keeps its state', () => {
  const page = (label) => [
    <Fill key="original" slot="bar" id="x">
      {({ from }) => (
        <>
          {from}
          {label}
          <Counter />
        </>
      )}
    </Fill>,
    wrapper('(', ')', { id: 'x', priority: 1 }),
    wrapper('[', ']', { id: 'x', priority: Infinity }),
    <Item key={label} label="." />,
  ];
  const view = mountBar(page('a'), { props: { from: '>' } });
  fireEvent.click(screen.getByRole('button'));
  view.show(page('b'));
  expect(view.text()).toBe('[(>b1)].');
});

test('a null render hides the id, and all that is behind it from a wrapper', () => {
  const hidden = [
    ...items({ a: { id: 'x' } }),
    <Fill key="hider" slot="bar" id="x" priority={1} />,
  ];
  const view = mountBar(hidden, { fallback: 'none' });
  expect(view.text()).toBe('none');
  view.show([...hidden, wrapper('(', ')', { id: 'x', priority: 2 })]);
  expect(view.text()).toBe('()');
  view.show(hidden.slice(0, 1));
  expect(view.text()).toBe('a');
});

test('anchors chain in any order of arrival, and several on one anchor sort by order', () => {
  const view = mountBar(
    items({
      d: { after: 'c' },
      e: { after: 0, order: 2 },
      c: { id: 'c', after: 0, order: 1 },
      a: { before: 0, order: 99 },
      z: { order: 51 },
      b: { id: 0, order: 50 },
    }),
  );
  expect(view.text()).toBe('abcdez');
});

test('a hidden id is still an anchor, and a missing one falls back to order', () => {
  const rest = items({ a: { order: 1 }, b: { after: 'x' } });
  const view = mountBar([...rest, <Fill key="x" slot="bar" id="x" order={2} />]);
  expect(view.text()).toBe('ab');
  view.show(rest);
  expect(view.text()).toBe('ba');
});

test('a cycle falls back to order, keeps what hangs on it, and warns once', () => {
  const warnings = allowConsole(/Slot "bar": .* cycle/);
  const cycle = {
    a: { id: 'a', after: 'b', order: 2 },
    b: { id: 'b', after: 'a', order: 1 },
    c: { before: 'a' },
  };
  const view = mountBar(items(cycle));
  expect(view.text()).toBe('bca');
  view.show(items({ ...cycle, s: { id: 's', before: 's' } }));
  expect(view.text()).toBe('sbca');
  expect(warnings()).toHaveLength(1);
});

test.each(COMPONENT_KINDS)(
  'renderReplaced gives the rest of the line other props, and keeps its state (%s)',
  (_, Kind) => {
    const page = (label) => [
      <Kind key="original" slot="bar" id="x">
        {(props) => (
          <>
            {props.label}
            <Counter />
          </>
        )}
      </Kind>,
      wrapper('(', ')', { id: 'x', priority: 1 }),
      <Kind key="relabel" slot="bar" id="x" priority={2}>
        {(props, { replaced, renderReplaced }) =>
          label ? renderReplaced({ ...props, label }) : replaced
        }
      </Kind>,
    ];
    const view = mountBar(page(), { props: { label: 'Save' } });
    fireEvent.click(screen.getByRole('button'));
    view.show(page('Publish'));
    expect(view.text()).toBe('(Publish1)');
    view.show(page('Publish').slice(2));
    expect(view.text()).toBe('');
  },
);
