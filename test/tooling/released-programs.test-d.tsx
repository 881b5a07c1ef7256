// Programs as users type them. Each compiles against 0.2.0, and so has to against every later release.
import { memo, type ComponentProps, type ComponentType, type FC, type ReactNode } from 'react';
import {
  BasicSlotProvider,
  createSlotRegistry,
  defineSlot,
  Fill,
  PluginBoundary,
  PortalFill,
  Slot,
  SlotProvider,
  useSlot,
  useSlotEntries,
  useSlotLayout,
  type ContributionHandle,
  type FillProps,
  type LayoutEntry,
  type PluginRegistry,
  type RenderContext,
  type SlotLayout,
  type SlotName,
  type SlotProviderProps,
  type SlotRegistry,
} from 'react-ordered-slots';
import { expectTypeOf, test } from 'vitest';

type Props = { n: number };
type Meta = { title: string; badge?: number };
const Tabs = defineSlot<Props, Meta>('tabs');
const registry = createSlotRegistry();

test('explicit type arguments take all of the meta, or part of it with inheritMeta', () => {
  <Fill<Props, Meta> slot={Tabs} meta={{ title: 'A' }} />;
  <Fill<Props, Meta> slot={Tabs} inheritMeta meta={{ badge: 1 }} />;
  <PortalFill<Props, Meta> slot={Tabs} inheritMeta meta={{ badge: 1 }} />;
  useSlot<Props, Meta>(Tabs, null, { inheritMeta: true, meta: { badge: 1 } });
  useSlot<Props>('plain', ({ n }) => n);
  const handle = registry.add<Props, Meta>(Tabs, null, { inheritMeta: true, meta: {} });
  handle.update({ meta: { badge: 2 } });
  expectTypeOf(registry.add(Tabs, null)).toEqualTypeOf<ContributionHandle<Props, Meta>>();
});

test('ComponentProps and Parameters give the plain types, which an interface can extend', () => {
  interface Any extends ComponentProps<typeof Fill> {
    label: string;
  }
  interface Typed extends ComponentProps<typeof Fill<Props, Meta>> {
    label: string;
  }
  interface Portal extends ComponentProps<typeof PortalFill>, ComponentProps<typeof Fill> {}
  interface Provider extends ComponentProps<typeof SlotProvider> {
    theme: string;
  }
  expectTypeOf<Typed['meta']>().toEqualTypeOf<Meta | undefined>();
  expectTypeOf<[Any['order'], Portal['keepMounted'], Provider['ties']]>().not.toBeAny();
  type Options = NonNullable<Parameters<typeof useSlot<Props, Meta>>[2]>;
  expectTypeOf<Options['meta']>().toEqualTypeOf<Meta | undefined>();
  expectTypeOf<ReturnType<typeof registry.add<Props, Meta>>>().toEqualTypeOf<
    ContributionHandle<Props, Meta>
  >();
});

test('memo, casts and component types', () => {
  const MemoFill = memo(Fill) as typeof Fill;
  <MemoFill slot={Tabs}>{({ n }) => n.toFixed()}</MemoFill>;
  const TabFill = memo(Fill<Props, Meta>);
  <TabFill slot={Tabs} meta={{ title: 'A' }} />;
  const kinds: ComponentType<FillProps<Props, Meta>>[] = [Fill, PortalFill];
  const providers: FC<{ children: ReactNode }>[] = [SlotProvider, BasicSlotProvider];
  const Boundary = memo(PluginBoundary);
  <Boundary name="p" />;
  expectTypeOf([...kinds, ...providers]).toBeArray();
});

test('generic wrappers', () => {
  const LateFill = <P, M>(props: FillProps<P, M>) => <Fill order={100} {...props} />;
  const App = (props: SlotProviderProps) => <SlotProvider ties="tree" {...props} />;
  const useLayout: typeof useSlotLayout = (slot) => useSlotLayout(slot);
  const useCount = <M,>(slot: SlotName<unknown, M>) => useSlotEntries(slot).length;
  const useEntries: typeof useSlotEntries = (slot) => useSlotEntries(slot);
  <App>
    <Slot name={Tabs} props={{ n: 1 }} />
    <LateFill slot={Tabs}>{({ n }) => n}</LateFill>
  </App>;
  expectTypeOf([useCount, useEntries, useLayout]).toBeArray();
});

test('objects that implement our interfaces', () => {
  const entries: LayoutEntry<Meta>[] = [
    { key: 'k', id: 'a', order: 0, meta: undefined, hidden: false },
  ];
  const layout: SlotLayout<Meta> = {
    entries,
    move: () => [],
    setHidden: () => [],
    reset: () => [],
  };
  const handle: ContributionHandle = { update() {}, remove() {} };
  const fake: SlotRegistry = {
    add: () => ({ update() {}, remove() {} }),
    entries: () => [],
    slots: () => [],
    subscribe: () => () => {},
    batch: (change) => change(),
  };
  const plugin: PluginRegistry = { ...fake, add: registry.add, dispose() {} };
  const context: RenderContext = { replaced: null, renderReplaced: () => null };
  expectTypeOf([layout, handle, plugin, context]).toBeArray();
});
