import { fireEvent, screen } from '@testing-library/react';
import { PortalFill, Slot } from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { Counter, mount } from '../../support/components.js';

test.each(['after it has closed', 'as it closes'])(
  "a new callback is not called with the last outlet's props, if the data changes %s",
  (moment) => {
    const onError = vi.fn();
    const page = (isOpen, id) => (
      <>
        {isOpen && <Slot name="panel" props={{ id }} errorFallback="!" />}
        <PortalFill slot="panel">
          {(props) => (
            <>
              {{ [id]: { name: id } }[props.id].name}
              <Counter />
            </>
          )}
        </PortalFill>
      </>
    );
    const view = mount(page(true, 'a'), { onError });
    fireEvent.click(screen.getByRole('button'));
    if (moment === 'after it has closed') view.show(page(false, 'a'));
    for (const id of 'bc') view.show(page(false, id));
    view.show(page(true, 'c'));
    expect([view.text(), onError.mock.calls]).toEqual(['c1', []]);
  },
);

test('a node stays up to date while there is no outlet', () => {
  const Log = vi.fn(() => null);
  const page = (isOpen, value) => (
    <>
      {isOpen && <Slot name="panel" />}
      <PortalFill slot="panel" children={<Log value={value} />} />
    </>
  );
  const view = mount(page(true, 1));
  for (const value of [1, 2]) view.show(page(false, value));
  expect(Log.mock.lastCall[0]).toEqual({ value: 2 });
});
