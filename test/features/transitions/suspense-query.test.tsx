import { QueryClient, QueryClientProvider, useSuspenseQuery } from '@tanstack/react-query';
import { act } from '@testing-library/react';
import { startTransition, Suspense, use, useLayoutEffect, useState } from 'react';
import { Fill, Slot } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { mount } from '../../support/components.js';
import { pause } from '../../support/pages.js';

const ENDLESS = 300;

/** Counts the renders when a page and one more component move to a query that has yet to load. */
async function rendersOf(Second, { outletProps, wrapUpdate = (update) => update() } = {}) {
  let renders = 0;
  let setId;
  function Title({ id }) {
    // The way out of a loop.
    if (++renders >= ENDLESS) return null;
    const queryFn = () => pause(id * 50).then(() => `title${id}`);
    // eslint-disable-next-line react-hooks/rules-of-hooks
    return useSuspenseQuery({ queryKey: [id], queryFn }).data;
  }
  function Page() {
    const [id, set] = useState(0);
    setId = set;
    return (
      <>
        <Slot name="bar" {...outletProps} />
        <Suspense>
          <Title id={id} />
        </Suspense>
        <Second>
          <Title id={id} />
        </Second>
      </>
    );
  }
  await act(async () =>
    mount(<QueryClientProvider client={new QueryClient()} children={<Page />} />),
  );
  await act(() => pause(30));
  renders = 0;
  await act(async () => wrapUpdate(() => setId(1)));
  await act(() => pause(100));
  return renders;
}

const InSlot = ({ children }) => <Fill slot="bar">{children}</Fill>;

/** Plain React that, like a slot, shows its new children in a second commit. */
function OneCommitLater({ children }) {
  const [shown, setShown] = useState(null);
  useLayoutEffect(() => setShown(children), [children]);
  return <Suspense>{shown}</Suspense>;
}

test('under act, a Fill on the same query as its page loops just where plain React does', async () => {
  const loops = async (Second) => (await rendersOf(Second)) >= ENDLESS;
  const isReact19 = !!use;
  expect([await loops(InSlot), await loops(OneCommitLater)]).toEqual([isReact19, isReact19]);
});

test('an update in a transition avoids that', async () => {
  expect(await rendersOf(InSlot, { wrapUpdate: startTransition })).toBeLessThan(30);
});

test('so does an outlet with `transition`', async () => {
  expect(await rendersOf(InSlot, { outletProps: { transition: true } })).toBeLessThan(30);
});
