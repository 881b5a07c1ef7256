import {
  BasicSlotProvider,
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
