// @vitest-environment node
import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import * as library from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { MAX_LINEAR_GROWTH, startCountingSteps } from '../../support/count-steps.js';
import { createGate } from '../../support/gate.js';
import { lateInBrowser, pageWith, pause, visit } from '../../support/pages.js';
import { renderWith, serve } from '../../support/server.js';

const range = (length) => [...Array(length).keys()];
const RENDERER = 'pipe when all is ready';

test('hydrating contributors in a later boundary than their outlet is linear', async () => {
  const countSteps = await startCountingSteps();
  async function stepsAt(size) {
    const { late, open } = lateInBrowser();
    const page = pageWith(
      ({ Fill, isServer }) =>
        late(
          range(size).map((key) => <Fill key={key} slot="bar" children="." />),
          isServer,
        ),
      { ssr: true },
    );
    const text = `R${'.'.repeat(size)}`;
    let browser;
    await countSteps.untilIdle(async () => (browser = await visit(page, RENDERER, text)));
    const steps = await countSteps.untilIdle(async () => {
      await open();
      await browser.expectToSettleOn(text);
    });
    await browser.close();
    return steps;
  }
  expect((await stepsAt(400)) / (await stepsAt(40))).toBeLessThan(MAX_LINEAR_GROWTH);
});

test.each([false, true, 'sync'])(
  'a request pays nothing for slots that it does not show, even as they change (ssr: %s)',
  async (ssr) => {
    const countSteps = await startCountingSteps();
    const { createSlotRegistry, Slot, SlotProvider } = await import('react-ordered-slots');
    function stepsWith(unshown) {
      const registry = createSlotRegistry();
      registry.add('bar', () => 'shown');
      for (const index of range(unshown)) registry.add(`other${index}`, () => null);
      const page = (
        <SlotProvider registry={registry} ssr={ssr}>
          <Slot name="bar" />
        </SlotProvider>
      );
      return countSteps(() => {
        expect(renderToString(page)).toContain('shown');
        registry.add('busy', null).remove();
        expect(renderToString(page)).toContain('shown');
      });
    }
    expect(await stepsWith(5000)).toBeLessThan((await stepsWith(5)) * 1.1);
  },
);

test('each request sees the registry as it was when the request began', async () => {
  const { createSlotRegistry, Slot, SlotProvider } = library;
  const registry = createSlotRegistry();
  const [updated, removed] = ['a', 'b'].map((slot) => registry.add(slot, () => slot));
  const { Gate, open } = createGate();
  const request = () =>
    renderWith(
      RENDERER,
      <SlotProvider registry={registry}>
        <Suspense>
          <Gate>
            <Slot name="a" />
            <Slot name="b" />
            <Slot name="c" />
          </Gate>
        </Suspense>
      </SlotProvider>,
    );
  const requests = [];
  for (const change of [
    () => updated.update({ render: () => 'A' }),
    () => removed.remove(),
    () => registry.add('c', () => 'c'),
    open,
  ]) {
    requests.push(request());
    await pause(20);
    change();
  }
  const texts = (await Promise.all(requests)).map((html) => html.replace(/<[^>]*>/g, ''));
  expect(texts).toEqual(['ab', 'Ab', 'A', 'Ac']);
});

test.each([true, 'sync'])(
  'waitFor compares each id once, however long it waits (ssr: %s)',
  async (ssr) => {
    const comparer = { equals: vi.fn(Object.is), hash: (id) => id };
    const page = ({ Fill, Slot, SlotProvider }) => (
      <SlotProvider ssr={ssr} comparer={comparer}>
        <Slot name="bar" waitFor={-1} waitTimeout={200} />
        {range(100).map((id) => (
          <Fill key={id} slot="bar" id={id} children="." />
        ))}
      </SlotProvider>
    );
    await serve(page, RENDERER);
    expect(comparer.equals).toHaveBeenCalledTimes(100);
  },
);
