import { act } from '@testing-library/react';
import { Activity } from 'react';
import { createSlotRegistry, Fill, Slot, useHasOutlet, useSlotEntries } from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { HIDERS, mount } from '../../support/components.js';

const Has = ({ slot = 'bar', log = () => {} }) => {
  const has = useHasOutlet(slot);
  log(slot, has);
  return String(has);
};
const page = (other, props) => (
  <>
    <Has {...props} />
    {other}
  </>
);
const outlets = (count) => Array.from({ length: count }, (_, key) => <Slot key={key} name="bar" />);

test('it is false in the first render, and then follows the outlets', () => {
  const log = vi.fn();
  const view = mount(page(outlets(2), { log }));
  expect([log.mock.calls[0][1], view.text()]).toEqual([false, 'true']);
  for (const count of [1, 0, 1]) {
    view.show(page(outlets(count)));
    expect(view.text()).toBe(String(count > 0));
  }
});

test('it never gives the answer of the slot that it had before', () => {
  const log = vi.fn();
  mount(page(outlets(1))).show(page(outlets(1), { slot: 'other', log }));
  expect(new Set(log.mock.calls.map(String))).toEqual(new Set(['other,false']));
});

test('a reader and a contributor are no outlets, and their changes do not render it', () => {
  const Reader = () => void useSlotEntries('bar');
  const log = vi.fn();
  const registry = createSlotRegistry();
  const view = mount(page([<Reader key={1} />, <Fill key={2} slot="bar" />], { log }), {
    registry,
  });
  log.mockClear();
  act(() => void registry.add('bar', () => null));
  expect([view.text(), log.mock.calls]).toEqual(['false', []]);
});

test.each(HIDERS)('an outlet that %s hides does not count', async (_, Hider) => {
  const view = mount(page(<Hider isHidden={false} children={outlets(1)} />));
  for (const isHidden of [true, false]) {
    await act(async () => view.show(page(<Hider isHidden={isHidden} children={outlets(1)} />)));
    expect(view.text()).toBe(String(!isHidden));
  }
});

test.skipIf(!Activity)('nor does one that was never shown', async () => {
  const hidden = <Activity mode="hidden" children={outlets(1)} />;
  const view = await act(async () => mount(page(hidden, {})));
  await act(async () => view.show(page(hidden, { slot: 'other' })));
  await act(async () => view.show(page(hidden)));
  expect(view.text()).toBe('false');
});

test('an outlet in another root that shares the registry counts', () => {
  const registry = createSlotRegistry();
  const view = mount(<Has />, { registry });
  const other = mount(outlets(1), { registry });
  expect(view.text()).toBe('true');
  other.unmount();
  expect(view.text()).toBe('false');
});
