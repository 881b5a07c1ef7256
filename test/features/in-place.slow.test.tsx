import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { createContext, Suspense, useContext, useState } from 'react';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { COMPONENT_KINDS, HIDERS, visibleText } from '../support/components.js';
import { allowConsole } from '../support/console.js';
import { anyOptions, anyOverrides, shownOf } from '../support/slot-model.js';

const Theme = createContext(0);

function Content({ text }) {
  const [clicks, setClicks] = useState(0);
  return (
    <button
      onClick={() => setClicks(clicks + 1)}
    >{`${text}t${useContext(Theme)}c${clicks};`}</button>
  );
}

/** It throws unless its props are of its own update, as a look-up in fresh data does. */
function callbackOf({ name }, row) {
  const rows = { [row]: { text: `${name}r${row}` } };
  return (props) => <Content text={rows[props.row].text} />;
}

const whenOf = ({ divisor }) => divisor && (({ row }) => row % divisor === 0);

const anyStep = fc.record({
  kind: fc.constantFrom(
    'mount',
    'mount',
    'mount',
    'unmount',
    'row',
    'row',
    'theme',
    'hide',
    'hide all',
    'click',
  ),
  at: fc.nat(),
  divisor: fc.constantFrom(undefined, undefined, 1, 2),
});
const commitsOf = (step) =>
  fc.array(fc.array(step, { minLength: 1, maxLength: 4 }), { maxLength: 12, size: 'max' });

test.each(HIDERS)(
  'props, context and contributors that change at once, or that %s hides, act as they do in place',
  (_, Hider) => {
    const onError = vi.fn();
    const frame = ({ theme, isHidden }, children) => (
      <SlotProvider ties="tree" onError={onError}>
        <Theme.Provider value={theme}>
          <Hider isHidden={isHidden}>{children}</Hider>
        </Theme.Provider>
      </SlotProvider>
    );
    const eachOf = ({ list }, show) =>
      list.map((each) => (
        <Hider key={each.name} isHidden={each.isHidden}>
          {show(each)}
        </Hider>
      ));
    const slotted = (state) =>
      frame(state, [
        <Slot key="outlet" name="bar" props={{ row: state.row }} keepAlive />,
        eachOf(state, (each) => (
          <each.Kind slot="bar" when={whenOf(each)}>
            {callbackOf(each, state.row)}
          </each.Kind>
        )),
      ]);
    const inPlace = (state) =>
      frame(
        state,
        eachOf(
          state,
          (each) => (whenOf(each)?.(state) ?? true) && callbackOf(each, state.row)(state),
        ),
      );

    return fc.assert(
      fc.asyncProperty(commitsOf(anyStep), async (commits) => {
        const state = { list: [], row: 0, theme: 0, isHidden: false };
        const views = [render(slotted(state)), render(inPlace(state))];
        let names = 0;
        for (const steps of commits) {
          const { list } = state;
          for (const { kind, at, divisor } of steps) {
            const index = at % list.length;
            // A PortalFill outlasts a refusal with its state, and hidden content does not ask again.
            const [name, Kind] = COMPONENT_KINDS[at % 3];
            const isConditional = name !== 'PortalFill' && divisor;
            if (kind === 'mount')
              list.splice(at % (list.length + 1), 0, {
                name: names++,
                Kind,
                divisor: isConditional || undefined,
              });
            else if (kind === 'row' || kind === 'theme') state[kind]++;
            else if (kind === 'hide all') state.isHidden = !state.isHidden;
            else if (kind === 'click') views.forEach(clickAll);
            else if (list.length === 0) continue;
            else if (kind === 'unmount') list.splice(index, 1);
            else if (!list[index].divisor) list[index].isHidden = !list[index].isHidden;
          }
          if (state.isHidden) for (const each of list) each.divisor = undefined;
          await act(async () => {
            views[0].rerender(slotted(state));
            views[1].rerender(inPlace(state));
          });
          expect(visibleText(views[0].container)).toBe(visibleText(views[1].container));
        }
        views.forEach((view) => view.unmount());
        expect(onError).not.toHaveBeenCalled();
      }),
      { numRuns: 80 },
    );
  },
);

function clickAll({ container }) {
  const isVisible = (node) =>
    node === container || (node.style.display !== 'none' && isVisible(node.parentNode));
  for (const button of container.querySelectorAll('button')) {
    if (isVisible(button)) fireEvent.click(button);
  }
}

test('any conditions and overrides, over any ids and anchors, match a naive model', () => {
  allowConsole(/form a cycle/);
  const anyContributions = fc.array(fc.tuple(anyOptions, fc.constantFrom(undefined, 2, 3)), {
    maxLength: 8,
  });
  const anyPage = fc.record({
    contributions: anyContributions,
    overrides: anyOverrides,
    row: fc.nat(6),
  });
  fc.assert(
    fc.property(fc.array(anyPage, { maxLength: 5 }), (pages) => {
      const view = render(null);
      for (const { contributions, overrides, row } of pages) {
        const list = contributions.map(([options, divisor], name) => ({
          ...options,
          name,
          when: whenOf({ divisor }),
        }));
        view.rerender(
          <SlotProvider overrides={overrides}>
            <Slot name="bar" props={{ row }} />|<Slot name="bar" props={{ row: row + 1 }} />
            {list.map(({ name, hides, ...options }) => (
              <Fill key={name} slot="bar" {...options}>
                {hides ? null : name}
              </Fill>
            ))}
          </SlotProvider>,
        );
        const expected = [row, row + 1].map((each) => {
          const asInThisOutlet = list.map((contribution) =>
            contribution.when?.({ row: each }) === false
              ? { ...contribution, enabled: false }
              : contribution,
          );
          return shownOf(asInThisOutlet, overrides)
            .map(({ name }) => name)
            .join('');
        });
        expect(view.container.textContent).toBe(expected.join('|'));
      }
      view.unmount();
    }),
    { numRuns: 400 },
  );
});

test.each([undefined, false])(
  'with keepMounted=%s, PortalFills that Suspense hides in turn keep their state, and React rests',
  async (keepMounted) => {
    let tries = 0;
    const pending = new Promise(() => {});
    function Pending() {
      if (++tries < 200) throw pending;
    }
    const page = (...areHidden) => (
      <SlotProvider>
        <Slot name="bar" keepAlive />
        {areHidden.map((isHidden, index) => (
          <Suspense key={index}>
            <PortalFill slot="bar" keepMounted={keepMounted} children={<Content text="" />} />
            {isHidden && <Pending />}
          </Suspense>
        ))}
      </SlotProvider>
    );
    const view = render(page(false, false));
    clickAll(view);
    for (const next of [page(true, false), page(true, true), page(false, false)]) {
      await act(async () => view.rerender(next));
    }
    expect(tries).toBeLessThan(50);
    expect(visibleText(view.container)).toBe('t0c1;t0c1;');
  },
);
