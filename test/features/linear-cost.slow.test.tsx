import { act, render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { HIDERS } from '../support/components.js';
import { MAX_LINEAR_GROWTH, startCountingSteps } from '../support/count-steps.js';

const range = (length) => [...Array(length).keys()];

/** Each takes the library, a way to hide and a size, and gives pages. Showing the last is counted. */
const CHANGES = {
  'hiding an outlet together with its contributors'({ Slot }, Hider, fills) {
    return [false, true].map((isHidden) => (
      <Hider isHidden={isHidden}>
        <Slot name="bar" />
        {fills('a')}
      </Hider>
    ));
  },
  'removing the contributors of a hidden outlet'({ Slot }, Hider, fills) {
    return [0, 1, 2].map((step) => (
      <>
        <Hider isHidden={step > 0}>
          <Slot name="bar" />
        </Hider>
        {fills('a')}
        {step < 2 && fills('b')}
      </>
    ));
  },
  ...Object.fromEntries(
    [false, true].map((keepAlive) => [
      `removing hidden contributors beside many others (keepAlive: ${keepAlive})`,
      ({ Slot }, Hider, fills) =>
        [0, 1, 2].map((step) => (
          <>
            <Slot name="bar" keepAlive={keepAlive} />
            {fills('a')}
            {step < 2 && <Hider isHidden={step > 0}>{fills('b')}</Hider>}
          </>
        )),
    ]),
  ),
};

describe.each(HIDERS)('under %s', (_, Hider) => {
  test.each(Object.entries(CHANGES))('%s is linear', async (_, pagesOf) => {
    const countSteps = await startCountingSteps();
    const library = await import('react-ordered-slots');
    const { Fill, SlotProvider } = library;

    async function stepsAt(size) {
      const fills = (name) =>
        range(size).map((index) => <Fill key={name + index} slot="bar" children={name} />);
      const pages = pagesOf(library, Hider, fills);
      const view = render(null);
      const show = (page) => act(async () => view.rerender(<SlotProvider>{page}</SlotProvider>));
      for (const page of pages.slice(0, -1)) await show(page);
      const steps = await countSteps(() => show(pages.at(-1)));
      view.unmount();
      return steps;
    }
    expect((await stepsAt(500)) / (await stepsAt(50))).toBeLessThan(MAX_LINEAR_GROWTH);
  });
});

/** Each takes the library and a size, mounts something, and gives the task to count. */
const TASKS = {
  ...Object.fromEntries(
    Object.entries({
      '"Hide all"': (draft, id) => draft.setHidden(id, true),
      'a preset': (draft, id) => draft.move(id, 0),
    }).map(([name, step]) => [
      `${name} in one edit`,
      ({ createSlotRegistry, SlotProvider, useSlotLayout }, size) => {
        const registry = createSlotRegistry();
        for (const id of range(size)) registry.add('bar', () => null, { id });
        let layout;
        const Reader = () => void (layout = useSlotLayout('bar'));
        render(<SlotProvider registry={registry} children={<Reader />} />);
        return () => layout.edit((draft) => layout.entries.forEach(({ id }) => step(draft, id)));
      },
    ]),
  ),
  'unmounting rows that each have an outlet and ask for one'(
    { Slot, SlotProvider, useHasOutlet },
    size,
  ) {
    const Row = () => <Slot name="bar" props={{ hasOutlet: useHasOutlet('bar') }} />;
    const view = render(
      <SlotProvider
        children={range(size).map((key) => (
          <Row key={key} />
        ))}
      />,
    );
    return () => view.rerender(<SlotProvider />);
  },
  'a HashSet of symbols with one description'({ HashSet }, size) {
    return () => new HashSet(range(size).map(() => Symbol('same')));
  },
};

test.each(Object.entries(TASKS))('%s is linear', async (_, prepare) => {
  const countSteps = await startCountingSteps();
  const library = await import('react-ordered-slots');
  const stepsAt = (size) => countSteps(prepare(library, size));
  expect((await stepsAt(1000)) / (await stepsAt(100))).toBeLessThan(MAX_LINEAR_GROWTH);
});
