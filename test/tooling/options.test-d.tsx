import { createContext } from 'react';
import {
  BasicSlotProvider,
  ContextFill,
  createSlotProvider,
  defineSlot,
  keepAliveFeature,
  overridesFeature,
  scopedSlot,
  serverFeature,
  SlotScope,
  SlotProvider,
  SortedSet,
  useDedupe,
  type ErrorFallback,
  type SlotOverride,
} from 'react-ordered-slots';
import { expectTypeOf, test } from 'vitest';

test('only SlotProvider takes ties, overrides and ssr', () => {
  <SlotProvider ssr="sync" ties="tree" overrides={[]} />;
  // @ts-expect-error not a mode
  <SlotProvider ssr="stream" />;
  // @ts-expect-error it has no server rendering
  <BasicSlotProvider ssr />;
});

test('an override may have null in each optional field, but not as its slot', () => {
  const nulls = { order: null, before: null, after: null, enabled: null, meta: null };
  expectTypeOf({ slot: 'bar', id: 'a', ...nulls }).toExtend<SlotOverride>();
  expectTypeOf({ slot: null, id: 'a' }).not.toExtend<SlotOverride>();
});

test('an errorFallback can read the new fields, and still be called without them', () => {
  const fallback: ErrorFallback = ({ slot, replaced }) => replaced ?? slot;
  if (typeof fallback === 'function') fallback({ error: null, retry() {} });
});

test('reuseItems and deleteAt keep the types of their items', () => {
  const useRows = () => useDedupe([{ id: 1 }], { reuseItems: true });
  expectTypeOf(useRows).returns.toEqualTypeOf<{ id: number }[]>();
  expectTypeOf(new SortedSet<string>().deleteAt(0)).toEqualTypeOf<[string, number] | undefined>();
});

test("a composed provider's props follow its features", () => {
  const Plain = createSlotProvider([]);
  const Layouts = createSlotProvider([keepAliveFeature, overridesFeature, serverFeature]);
  <Plain autoRetry={false} />;
  <Layouts overrides={[]} defaultOverrides={null} ssr="sync" />;
  // @ts-expect-error it has no features
  <Plain overrides={[]} />;
  // @ts-expect-error it has no tree order
  <Layouts ties="tree" />;
  // @ts-expect-error not a feature
  createSlotProvider([{}]);
});

test("ContextFill takes contexts of any type, and a scoped slot keeps its slot's types", () => {
  const Title = defineSlot<{ n: number }, { label: string }>('title');
  const contexts = [createContext(''), createContext<{ id: number } | null>(null)];
  <ContextFill slot={scopedSlot(Title, 7)} contexts={contexts} meta={{ label: 'A' }}>
    {({ n }) => expectTypeOf(n).toBeNumber()}
  </ContextFill>;
  <SlotScope slots={[Title, 'other']} id={7} />;
  // @ts-expect-error not a context
  <ContextFill slot={Title} contexts={['theme']} />;
  // @ts-expect-error a label is a string
  <ContextFill slot={scopedSlot(Title, 'a')} meta={{ label: 1 }} />;
});
