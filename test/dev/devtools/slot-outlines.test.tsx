import { fireEvent, render, screen } from '@testing-library/react';
import { Fill, Slot, SlotProvider, SlotScope } from 'react-ordered-slots';
import { SlotOutlines } from 'react-ordered-slots/devtools';
import { describe, expect, test } from 'vitest';
import { Counter } from '../../support/components.js';

const boxes = () =>
  [...document.querySelectorAll('[data-slot-outline]')]
    .map((box) => `${box.dataset.slotOutline}: ${box.textContent}`)
    .sort();

const app = (hasEmpty) => (
  <>
    <Slot name="bar" props={{ doc: 1, user: 2 }} />
    <Fill slot="bar">
      <Counter />
      <SlotScope slots={['other']} children={<Slot name="inner" />} />
    </Fill>
    {hasEmpty && <table children={<tbody children={<Slot name="empty" />} />} />}
  </>
);

describe.each(
  Object.entries({
    above: (props, children) => (
      <SlotOutlines {...props} children={<SlotProvider children={children} />} />
    ),
    below: (props, children) => (
      <SlotProvider children={<SlotOutlines {...props} children={children} />} />
    ),
  }),
)('%s the provider', (_, wrap) => {
  test('it has a box for each outlet, empty ones too, as they come and go', () => {
    const view = render(wrap({}, app(true)));
    expect(boxes()).toEqual(['bar: bar { doc, user }', 'empty: empty', 'inner: inner']);
    view.rerender(wrap({}, app(false)));
    expect(boxes()).toHaveLength(2);
  });

  test('switching it keeps state, and while it is off it leaves nothing', () => {
    const view = render(wrap({ enabled: false }, app(false)));
    fireEvent.click(screen.getByRole('button'));
    view.rerender(wrap({ enabled: true }, app(false)));
    expect(boxes()).toHaveLength(2);
    view.rerender(wrap({ enabled: undefined }, app(false)));
    expect(view.container.innerHTML).toBe('<button aria-label="count">1</button>');
  });
});

test('an outlet that is not below it has no box', () => {
  render(
    <SlotProvider>
      <Slot name="outside" />
      <SlotOutlines children={<Slot name="inside" />} />
    </SlotProvider>,
  );
  expect(boxes()).toEqual(['inside: inside']);
});
