import { defineContract, defineSlot, Fill, usePlugins, useSlotData } from 'react-ordered-slots';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const Cards = defineSlot<{ customer: { name: string } }, { title: string; size?: number }>('cards');

test("a contract's schema is checked against the slot's meta", () => {
  defineContract(Cards, { meta: z.object({ title: z.string(), size: z.number().optional() }) });
  defineContract(Cards, { meta: v.object({ title: v.string() }) });
  defineContract('plain', { meta: z.number() });
  // @ts-expect-error -- the title is a string
  defineContract(Cards, { meta: z.object({ title: z.number() }) });
  // @ts-expect-error -- the title is required
  defineContract(Cards, { meta: v.object({ title: v.optional(v.string()) }) });
  // @ts-expect-error -- the output is not used, so it is the input that has to fit
  defineContract(Cards, { meta: z.object({ title: z.number().transform(String) }) });
});

test("a former name's function gets the slot's props", () => {
  defineContract(Cards, {
    formerNames: {
      panels: true,
      widgets: (props) => {
        expectTypeOf(props).toEqualTypeOf<{ customer: { name: string } }>();
        return { user: props.customer.name };
      },
    },
  });
});

test('the hooks, and options that may be missing', () => {
  function Plugin({ user }: { user?: { isAdmin: boolean | null } }) {
    useSlotData(Cards, { title: 'A' }, { when: ({ customer }) => !!customer.name });
    useSlotData(Cards, { size: 1 }, { id: 'a', inheritMeta: true });
    // @ts-expect-error -- the title is required
    useSlotData(Cards, { size: 1 });
    // @ts-expect-error -- the list is required, though it may be undefined
    usePlugins();
    expectTypeOf(usePlugins(undefined).isReady).toEqualTypeOf<boolean>();
    return <Fill slot="bar" enabled={user?.isAdmin} when={() => user?.isAdmin} />;
  }
  expectTypeOf(Plugin).toBeFunction();
});
