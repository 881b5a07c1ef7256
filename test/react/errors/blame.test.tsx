import { act } from '@testing-library/react';
import { Suspense, useEffect, useLayoutEffect } from 'react';
import { createSlotRegistry, Fill, PluginBoundary, Slot, SlotProvider } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, AppBoundary, Bomb, mount, visibleText } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test("an errorFallback that loads shows the outlet's loadingFallback, and not the app's", async () => {
    allowCaught(/boom/);
    const { Gate, open } = createGate();
    const page = (
      <Suspense fallback="app">
        <Slot name="bar" loadingFallback="…" errorFallback={<Gate>failed</Gate>} />
        <Kind slot="bar" children={<Bomb />} />
        <Kind slot="bar" children="b" />
      </Suspense>
    );
    const view = await act(async () => mount(page));
    expect(visibleText(view.container)).toBe('…b');
    await act(open);
    expect(visibleText(view.container)).toBe('failedb');
  });

  describe.each([
    ['an effect', useEffect],
    ['a layout effect', useLayoutEffect],
  ])(
    "in the child function's own component, as a plugin leaves, an error of",
    (name, useSomeEffect) => {
      function List({ entries }) {
        useSomeEffect(() => {
          if (entries.length === 1) throw new Error('boom');
        });
        return entries.map(({ element }) => element);
      }
      function Row({ children }) {
        useSomeEffect(
          () => () => {
            if (Row.isArmed) throw new Error('boom');
          },
          [],
        );
        return children;
      }

      test.each([
        [name, (entries) => <List entries={entries} />],
        [
          `${name}'s clean-up`,
          (entries) => entries.map(({ key, element }) => <Row key={key}>{element}</Row>),
        ],
      ])("%s goes to the app's boundary", (_, layOut) => {
        allowCaught(/boom/);
        Row.isArmed = false;
        const onError = vi.fn();
        const page = (hasPlugin) => (
          <AppBoundary>
            <Slot name="bar" children={layOut} />
            <Kind slot="bar" children="a" />
            {hasPlugin && <PluginBoundary name="p" children={<Kind slot="bar" children="b" />} />}
          </AppBoundary>
        );
        const view = mount(page(true), { onError });
        Row.isArmed = true;
        view.show(page(false));
        expect([view.text(), onError.mock.calls]).toEqual(['app caught: boom', []]);
      });
    },
  );

  describe.each([-1, 1])(
    'beside a neighbour of order %i that crashes in the same update,',
    (order) => {
      const InRender = ({ row }) => row.name;
      function InEffect({ row }) {
        useEffect(() => void row.name, [row]);
        return row?.name;
      }

      describe.each(['new props', 'a new callback'])('from %s,', (cause) => {
        test.each([InRender, InEffect])('an outdated error %o is still ignored', (Name) => {
          allowCaught(/boom|reading 'name'/);
          const byProps = ({ id }) => id === 'b' && <Bomb />;
          const onError = vi.fn();
          const page = (id) => (
            <>
              <Slot name="bar" props={{ id }} errorFallback="!" />
              <Fill
                slot="bar"
                order={order}
                children={cause === 'new props' ? byProps : () => byProps({ id })}
              />
              <Kind slot="bar">{(props) => <Name row={{ [id]: { name: id } }[props.id]} />}</Kind>
            </>
          );
          const view = mount(page('a'), { onError });
          view.show(page('b'));
          expect(view.text()).toBe(order < 0 ? '!b' : 'b!');
          expect(onError.mock.calls.map(([{ message }]) => message)).toEqual(['boom']);
        });
      });
    },
  );
});

test.each(['works', 'crashes too'])(
  'under autoRetry={false}, a new registry whose content %s starts afresh',
  (outcome) => {
    allowCaught(/boom/);
    const onError = vi.fn();
    const page = (content) => {
      const registry = createSlotRegistry();
      registry.add('bar', () => content);
      return (
        <SlotProvider
          {...{ registry, onError }}
          autoRetry={false}
          errorFallback="!"
          children={<Slot name="bar" />}
        />
      );
    };
    const view = mount(page(<Bomb />));
    view.show(page(outcome === 'works' ? 'new' : <Bomb />));
    expect([view.text(), onError.mock.calls.length]).toEqual(
      outcome === 'works' ? ['new', 1] : ['!', 2],
    );
  },
);

test.each([
  ['no child function', undefined],
  ['a child function', (entries) => entries.map(({ element }) => element)],
])(
  "with %s, a fallback's error goes to the app, whatever a minifier has named it",
  (_, children) => {
    allowCaught(/boom/);
    const onError = vi.fn();
    let viewName;
    mount(
      <>
        <Slot name="bar">{([{ element }]) => void (viewName = element.type.name)}</Slot>
        <Fill slot="bar" children="a" />
      </>,
    );
    const { [viewName]: Namesake } = {
      [viewName]: function () {
        useLayoutEffect(() => Bomb({}));
      },
    };
    const page = (content) => (
      <AppBoundary>
        <Slot name="bar" fallback={!content && <Namesake />} children={children} />
        <Fill slot="bar" children={content} />
      </AppBoundary>
    );
    const view = mount(page('a'), { onError });
    view.show(page(null));
    expect([view.text(), onError.mock.calls]).toEqual(['app caught: boom', []]);
  },
);
