// These compiled against 0.1.0, and not against 0.2.0.
import {
  createSlotRegistry,
  defineSlot,
  Fill,
  PortalFill,
  useSlot,
  type SlotRegistry,
} from 'react-ordered-slots';
import { expectTypeOf, test } from 'vitest';

const Tabs = defineSlot<{ n: number }, { title: string }>('tabs');
const registry = createSlotRegistry();

test('a wrapper can have the type of `add`', () => {
  const add: SlotRegistry['add'] = (slot, render, options) => registry.add(slot, render, options);
  const spread: typeof registry.add = (...args) => registry.add(...args);
  const first: SlotRegistry = {
    ...registry,
    add: (slot, render, options) => registry.add(slot, render, { order: -1, ...options }),
  };
  add(Tabs, ({ n }) => expectTypeOf(n).toBeNumber());
  expectTypeOf([spread, first.add]).toBeArray();
});

test('a wrapper can have the type of useSlot', () => {
  const usePlain: typeof useSlot = (slot, render, options) => useSlot(slot, render, options);
  const useSpread: typeof useSlot = (...args) => useSlot(...args);
  const useFirst: typeof useSlot = (slot, render, options) =>
    useSlot(slot, render, { order: -1, ...options });
  usePlain(Tabs, ({ n }) => expectTypeOf(n).toBeNumber());
  expectTypeOf([useSpread, useFirst]).toBeArray();
});

test('a wrapper can have the type of a fill', () => {
  const First: typeof Fill = (props) => <Fill order={-1} {...props} />;
  const Called: typeof Fill = (props) => Fill(props);
  const Portal: typeof PortalFill = (props) => <PortalFill {...props} />;
  <First slot={Tabs}>{({ n }) => expectTypeOf(n).toBeNumber()}</First>;
  expectTypeOf([Called, Portal]).toBeArray();
});
