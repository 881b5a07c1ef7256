import { act, fireEvent, render, screen } from '@testing-library/react';
import { useLayoutEffect } from 'react';
import * as current from 'react-ordered-slots';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { Counter, mount } from '../../support/components.js';
import { allowConsole } from '../../support/console.js';
import * as release from '../../support/release.js';

const { createSlotRegistry, defineContract, Fill, Slot, SlotScope } = current;

const contracts = [
  defineContract('cards', {
    formerNames: { widgets: ({ customer }) => ({ user: customer.name }), panels: true },
  }),
];
const outlet = (name = 'Ann') => <Slot name="cards" props={{ customer: { name }, size: 1 }} />;
const own = (
  <Fill slot="cards" id="own" order={5}>
    {({ customer, size }) => `${customer.name}${size}`}
  </Fill>
);

let warnings;
beforeEach(() => {
  warnings = allowConsole(/Slot "(widgets|panels)" is now called "cards"/);
});

describe.each([
  ['this copy', current],
  ['0.3.0', release],
])('a plugin of %s', (_, plugin) => {
  const Hooked = ({ slot, children, ...options }) => plugin.useSlot(slot, children, options);
  function Registered({ slot, children, ...options }) {
    const registry = plugin.useSlotRegistry();
    useLayoutEffect(() => {
      const handle = registry.add(slot, children, options);
      handle.update({ meta: 'again' });
      return handle.remove;
      // eslint-disable-next-line react-hooks/exhaustive-deps -- it adds once
    }, []);
  }
  const { Fill: OldFill, ContextFill, PortalFill } = plugin;

  describe.each(
    Object.entries({
      useSlot: Hooked,
      Fill: OldFill,
      ContextFill,
      PortalFill,
      'the registry': Registered,
    }),
  )('with %s', (_, Kind) => {
    test('gets the old props in its callback and its `when`, at its anchor, and keeps its state', () => {
      const fill = (
        <Kind slot="widgets" before="own" when={({ user }) => user !== 'Cy'}>
          {({ user }) => (
            <>
              <Counter />
              {user}{' '}
            </>
          )}
        </Kind>
      );
      const page = (name) => (
        <>
          {outlet(name)}
          {own}
          {fill}
        </>
      );
      const view = mount(page('Ann'), { contracts });
      fireEvent.click(screen.getByRole('button'));
      view.show(page('Bo'));
      expect(view.text()).toBe('1Bo Bo1');
      view.show(page('Cy'));
      expect([view.text(), warnings().length]).toEqual(['Cy1', 1]);
    });

    test.each([
      [(_, { replaced }) => <>({replaced})</>, '(Ann1)'],
      [(props, { renderReplaced }) => <>({renderReplaced({ ...props, size: 2 })})</>, '(Ann2)'],
      [null, ''],
    ])("wraps and hides today's content (%#)", (wrap, text) => {
      expect(
        mount(
          <>
            {outlet()}
            {own}
            <Kind slot="widgets" id="own" priority={1} children={wrap} />
          </>,
          { contracts },
        ).text(),
      ).toBe(text);
    });

    test('gives its own props to another old contribution that it wraps', () => {
      const page = (
        <>
          {outlet()}
          <OldFill slot="widgets" id="x" children={({ user }) => user} />
          <Kind
            slot="widgets"
            id="x"
            priority={1}
            children={(_, { renderReplaced }) => renderReplaced({ user: 'other' })}
          />
        </>
      );
      expect(mount(page, { contracts }).text()).toBe('other');
    });

    // The registry takes full names.
    test.skipIf(Kind === Registered).each(['cards', 'widgets'])(
      'is private to a scope that lists %s',
      (listed) => {
        const scope = (
          <SlotScope slots={[listed]}>
            [{outlet('Bo')}]<Kind slot="widgets" children={({ user }) => user} />
          </SlotScope>
        );
        expect(
          mount(
            <>
              {outlet()}
              {scope}
            </>,
            { contracts },
          ).text(),
        ).toBe('[Bo]');
      },
    );
  });

  test('reads the slot, sees its outlet and edits its layout by the old name', () => {
    let layout;
    function Reader() {
      layout = plugin.useSlotLayout('panels');
      return ` ${plugin.useSlotEntries('panels').map(({ id }) => id)} ${plugin.useHasOutlet('panels')}`;
    }
    const overrides = [
      { slot: 'widgets', id: 'own', order: -1 },
      { slot: 'panels', id: 'b', enabled: false },
    ];
    const fills = [...'ab'].map((id) => (
      <OldFill key={id} slot="panels" id={id} children={({ size }) => id + size} />
    ));
    expect(
      mount(
        <>
          {outlet()}
          {own}
          {fills}
          <Reader />
        </>,
        { contracts, overrides },
      ).text(),
    ).toBe('Ann1a1 own,a true');
    expect(layout.setHidden('b', false)).toEqual([{ slot: 'cards', id: 'own', order: -1 }]);
  });

  test('has an outlet of the old name, whose props reach old callbacks as they are', () => {
    const page = (
      <>
        <plugin.Slot name="widgets" props={{ user: 'old' }} />
        <OldFill slot="widgets" children={({ user }) => user} />
      </>
    );
    expect(mount(page, { contracts }).text()).toBe('old');
  });
});

test('a registry takes an old name in every method', () => {
  const registry = createSlotRegistry({ contracts });
  const listener = vi.fn();
  registry.subscribe('panels', listener);
  const handle = registry.add('widgets', () => null, { id: 'a' });
  expect([registry.slots(), registry.entries('panels')[0].id, listener.mock.calls.length]).toEqual([
    ['cards'],
    'a',
    1,
  ]);
  handle.remove();
  expect(registry.slots()).toEqual([]);
});

test('what was added under an old name before the provider brought its contracts moves over', () => {
  const registry = createSlotRegistry();
  const handle = registry.add('widgets', ({ user }) => user);
  const view = mount(outlet(), { registry, contracts });
  expect(view.text()).toBe('Ann');
  act(() => handle.update({ render: ({ user }) => `${user}!` }));
  expect(view.text()).toBe('Ann!');
});

test('contracts that arrive later reach the components that have mounted', () => {
  const children = (
    <>
      {outlet()}
      <Fill slot="widgets" children={({ user }) => user} />
    </>
  );
  const view = render(<current.SlotProvider children={children} />);
  view.rerender(<current.SlotProvider contracts={contracts} children={children} />);
  expect(view.container.textContent).toBe('Ann');
});
