import type { ComponentProps } from 'react';
import {
  createPluginRegistry,
  createSlotRegistry,
  defineSlot,
  Fill,
  parseOverrides,
  PluginBoundary,
  PortalFill,
  SlotProvider,
  SortedAction,
  useSlot,
  useSlotLayout,
  type ErrorHandler,
  type FillProps,
  type SlotOverride,
  type SlotRegistry,
} from 'react-ordered-slots';
import { expectTypeOf, test } from 'vitest';

const Tabs = defineSlot<{ n: number }, { title: string; badge?: number }>('tabs');

test('only with inheritMeta may a contribution give part of the meta', () => {
  const registry = createSlotRegistry();
  const meta = { badge: 1 };
  function useWrappers() {
    useSlot(Tabs, ({ n }) => n.toFixed(), { inheritMeta: true, meta });
    // @ts-expect-error it has no title
    useSlot(Tabs, null, { meta });
  }
  expectTypeOf(useWrappers).toBeFunction();
  registry.add(Tabs, ({ n }) => n.toFixed(), { inheritMeta: true, meta });
  <Fill slot={Tabs} inheritMeta meta={meta} children={({ n }) => n.toFixed()} />;
  <PortalFill slot={Tabs} inheritMeta meta={meta} keepMounted={false} />;
  // @ts-expect-error it has no title
  <Fill slot={Tabs} meta={meta} />;
  // @ts-expect-error a badge is a number
  <Fill slot={Tabs} inheritMeta meta={{ badge: 'new' }} />;
  expectTypeOf<keyof ComponentProps<typeof Fill>>().toEqualTypeOf<keyof FillProps>();
});

test('a plugin has a name, and its registry is a registry', () => {
  <PluginBoundary name="p" errorFallback={({ plugin }) => plugin.toUpperCase()} />;
  // @ts-expect-error it has no name
  <PluginBoundary />;
  expectTypeOf(createPluginRegistry(createSlotRegistry(), 'p')).toExtend<SlotRegistry>();
  expectTypeOf<
    (error: unknown, info: { slot: string; id: unknown }) => void
  >().toExtend<ErrorHandler>();
});

test("a layout has the slot's meta, and gives what the provider takes", () => {
  const useLayout = () => useSlotLayout(Tabs);
  expectTypeOf(useLayout).toBeFunction();
  type Layout = ReturnType<typeof useLayout>;
  expectTypeOf<NonNullable<Layout['entries'][0]['meta']>['title']>().toBeString();
  expectTypeOf<Layout['move']>().returns.toEqualTypeOf<SlotOverride[]>();
  <SlotProvider overrides={parseOverrides(null).overrides} autoRetry={false} />;
});

test('SortedAction.delete takes an order, and can be passed to forEach', () => {
  const action = new SortedAction();
  const handler = () => {};
  expectTypeOf(action.delete(handler, 1)).toBeBoolean();
  [handler].forEach(action.delete, action);
  new Set([handler]).forEach(action.delete, action);
});
