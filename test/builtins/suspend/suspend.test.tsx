import { act, fireEvent, screen } from '@testing-library/react';
import { Suspense, useLayoutEffect, useState, version } from 'react';
import { Fill, PortalFill, Slot, SlotProvider } from 'react-ordered-slots';
import { createSlotRegistry } from 'react-ordered-slots/core';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Bomb, Counter, HIDERS, mount, visibleText } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { createGate } from '../../support/gate.js';
import { liveBytes } from '../../support/heap.js';
import { pause } from '../../support/pages.js';
import { renderWithoutAct, untilQuiet } from '../../support/without-act.js';

const outlet = <Slot name="bar" suspend loadingFallback="own" errorFallback="failed" />;
const boundary = (...children) => (
  <Suspense fallback="skeleton">
    {children[0]}
    {children[1]}
  </Suspense>
);
const PLACES = Object.entries({
  'outside the boundary': (fills) => (
    <>
      {boundary(outlet)}
      {fills}
    </>
  ),
  'inside it, after the outlet': (fills) => boundary(outlet, fills),
  'inside it, before the outlet': (fills) => boundary(fills, outlet),
});

const DRIVERS = Object.entries({
  'under act': (element) => {
    const view = mount(element);
    return {
      text: () => visibleText(view.container),
      run: (change) => act(async () => void change()),
    };
  },
  'without act': (element) => {
    const root = renderWithoutAct(<SlotProvider>{element}</SlotProvider>);
    return { text: root.text, run: async (change) => (await untilQuiet(), change(), untilQuiet()) };
  },
});

const KINDS = ALL_KINDS.filter(([name]) => name !== 'PortalFill');

describe.each(DRIVERS)('%s', (_, start) => {
  describe.each(PLACES)('with contributors %s', (place, arrange) => {
    /** The contributors change by their own state, so nothing else renders the outlet again. */
    async function open(fills) {
      let setFills;
      function Contributors() {
        const [current, set] = useState(null);
        setFills = set;
        return current;
      }
      const { text, run } = start(arrange(<Contributors />));
      const show = (next) => run(() => setFills(next));
      await show(fills);
      return { run, show, shows: (expected) => vi.waitFor(() => expect(text()).toBe(expected)) };
    }

    // That stand-in for a plugin takes its contribution away when it is hidden.
    const kinds = KINDS.filter(([name]) => name !== 'the registry' || place.startsWith('outside'));
    describe.each(kinds)('%s', (_, Kind) => {
      const beside = (other) => (
        <>
          <Fill slot="bar" children={<Counter />} />
          {other}
        </>
      );

      test('one skeleton shows until all have loaded, and a neighbour keeps its state', async () => {
        const [a, b] = [createGate(), createGate()];
        const page = await open(beside());
        await page.run(() => screen.getByRole('button').click());
        await page.show(
          beside(
            [a, b].map(({ Gate }, key) => <Kind key={key} slot="bar" children={<Gate>+</Gate>} />),
          ),
        );
        await page.shows('skeleton');
        await page.run(a.open);
        await page.shows('skeleton');
        await page.run(b.open);
        await page.shows('1++');
      });

      describe.each(['it is new', 'it has new content'])(
        'the skeleton goes if what loads (%s)',
        (age) => {
          test.each([
            ['unmounts', () => null, '1'],
            [
              'is disabled',
              (content) => <Kind slot="bar" enabled={false} children={content} />,
              '1',
            ],
            [
              'fails its `when`',
              (content) => <Kind slot="bar" when={() => false} children={content} />,
              '1',
            ],
            ['moves to another slot', (content) => <Kind slot="other" children={content} />, '1'],
            ['gets other content', () => <Kind slot="bar" children="other" />, '1other'],
          ])('%s', async (_, next, expected) => {
            const { Gate } = createGate();
            const page = await open(
              beside(age !== 'it is new' && <Kind slot="bar" children="old" />),
            );
            await page.run(() => screen.getByRole('button').click());
            await page.show(beside(<Kind slot="bar" children={<Gate />} />));
            await page.shows('skeleton');
            await page.show(beside(next(<Gate />)));
            await page.shows(expected);
          });
        },
      );

      test('the skeleton goes if what loads fails, and the error stays isolated', async () => {
        allowCaught(/boom/);
        const { Gate, open: load } = createGate();
        const page = await open(
          beside(<Kind slot="bar" children={<Gate children={<Bomb />} />} />),
        );
        await page.shows('skeleton');
        await page.run(load);
        await page.shows('0failed');
      });
    });

    test('the skeleton goes if what loads is replaced', async () => {
      const { Gate } = createGate();
      const loading = <Fill key="a" slot="bar" id="x" children={<Gate />} />;
      const page = await open([loading]);
      await page.shows('skeleton');
      await page.show([loading, <Fill key="b" slot="bar" id="x" priority={1} children="b" />]);
      await page.shows('b');
    });

    test.each(HIDERS)('the skeleton goes if %s hides what loads', async (_, Hider) => {
      const { Gate } = createGate();
      const fill = <Fill slot="bar" children={<Gate />} />;
      const page = await open(<Hider isHidden={false} children={fill} />);
      await page.shows('skeleton');
      await page.show(<Hider isHidden children={fill} />);
      await page.shows('');
    });
  });
});

test.each(PLACES)(
  'nothing spins beside another boundary, with contributors %s',
  async (_, arrange) => {
    const { Gate } = createGate();
    const Content = vi.fn(() => <Gate />);
    const root = renderWithoutAct(
      <SlotProvider>
        {arrange(<Fill slot="bar" children={<Content />} />)}
        <Suspense children={<Content />} />
      </SlotProvider>,
    );
    await vi.waitFor(() => expect(root.text()).toBe('skeleton'));
    await vi.waitFor(
      async () => {
        Content.mockClear();
        // Longer than React holds back a commit that follows a fallback.
        await pause(400);
        expect([root.text(), Content.mock.calls.length]).toEqual(['skeleton', 0]);
      },
      { timeout: 10_000 },
    );
  },
);

test.skipIf(version.startsWith('18.'))(
  'plain React 19 spins on two boundaries that suspend one commit apart',
  async () => {
    const { Gate } = createGate();
    const Content = vi.fn(() => <Gate />);
    function Late() {
      const [isOn, setIsOn] = useState(false);
      useLayoutEffect(() => setIsOn(true), []);
      return isOn && <Content />;
    }
    renderWithoutAct(
      [<Late />, <Content />].map((each, key) => <Suspense key={key} children={each} />),
    );
    await vi.waitFor(() => expect(Content.mock.calls.length).toBeGreaterThan(200), {
      timeout: 30_000,
    });
  },
);

test('an outlet that mounts with content that is loading still hears that it has left', async () => {
  const registry = createSlotRegistry();
  const { Gate } = createGate();
  const handle = registry.add('bar', () => <Gate />);
  const view = await act(async () => mount(boundary(outlet, 'rest'), { registry }));
  expect(visibleText(view.container)).toBe('skeleton');
  await act(async () => handle.remove());
  expect(visibleText(view.container)).toBe('rest');
});

test('a PortalFill keeps its own boundary', async () => {
  const { Gate } = createGate();
  const page = boundary(outlet, <PortalFill slot="bar" children={<Gate />} />);
  expect(visibleText((await act(async () => mount(page))).container)).toBe('own');
});

test('content keeps its state when `suspend` changes', () => {
  const page = (suspend) =>
    boundary(<Slot name="bar" suspend={suspend} />, <Fill slot="bar" children={<Counter />} />);
  const view = mount(page(true));
  fireEvent.click(screen.getByRole('button'));
  view.show(page(false));
  expect(view.text()).toBe('1');
});

describe.each(PLACES)('with contributors %s', (_, arrange) => {
  test.each(['bar', 'inner'])(
    'the skeleton goes if content drops a loading Fill of its own, to %s',
    async (slot) => {
      const { Gate } = createGate();
      let setIsLoading;
      function Outer() {
        const [isLoading, set] = useState(false);
        setIsLoading = set;
        return (
          <Fill slot="bar">
            own
            <Slot name="inner" suspend />
            {isLoading && <Fill slot={slot} children={<Gate />} />}
          </Fill>
        );
      }
      const root = renderWithoutAct(<SlotProvider>{arrange(<Outer />)}</SlotProvider>);
      await vi.waitFor(() => expect(root.text()).toBe('own'));
      for (const [isLoading, text] of [
        [true, 'skeleton'],
        [false, 'own'],
      ]) {
        await untilQuiet();
        setIsLoading(isLoading);
        await vi.waitFor(() => expect(root.text()).toBe(text), 5000);
      }
    },
  );
});

test('a hidden outlet keeps no contribution that has left', async () => {
  const registry = createSlotRegistry();
  const { Gate } = createGate();
  registry.add('bar', () => <Gate />);
  await act(async () => mount(boundary(outlet), { registry }));
  const metas = [];
  for (let count = 0; count < 30; count++) {
    let handle;
    await act(async () => {
      const meta = {};
      metas.push(new WeakRef(meta));
      handle = registry.add('bar', () => 'a', { meta });
    });
    await act(async () => handle.remove());
  }
  // A WeakRef holds its target until the task ends.
  await pause(5);
  liveBytes();
  expect(metas.filter((meta) => meta.deref()).length).toBeLessThan(5);
});
