import { act } from '@testing-library/react';
import { useState } from 'react';
import { PluginBoundary, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, AppBoundary, Bomb, Item, mount, mountBar } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';

const useCanEdit = () => useState(true)[0];

describe.each(ALL_KINDS)('%s', (_, Kind) => {
  test.each([
    ['to false', async () => false],
    ['to true', async () => true],
    ['by rejecting', async () => Bomb({})],
  ])('a `when` whose promise settles %s counts as false, and is reported', async (_, when) => {
    const onError = vi.fn();
    const item = <Kind slot="bar" id="x" when={when} children="secret" />;
    const view = await act(async () => mountBar(item, { fallback: 'none' }, { onError }));
    const message = expect.stringMatching(/^Slot "bar": `when` returned a promise.*`enabled`/);
    expect(view.text()).toBe('none');
    expect(onError.mock.calls).toEqual([
      [expect.objectContaining({ message }), { slot: 'bar', id: 'x' }],
    ]);
  });

  test.each([
    ['calls a hook', () => useCanEdit()],
    ['is a hook', useCanEdit],
  ])('a `when` that %s is named, with the fix', (_, when) => {
    allowCaught(
      /hooks|Hooks|final argument|Should have a queue|Cannot read properties|is not a function/,
    );
    const warnings = allowConsole(
      /the contribution "edit" of the plugin "p" calls the hook useCanEdit.*`enabled`/,
    );
    mount(
      <AppBoundary>
        <Slot name="bar" />
        <PluginBoundary name="p">
          <Kind slot="bar" id="edit" when={when} children="edit" />
        </PluginBoundary>
      </AppBoundary>,
      { onError: () => {} },
    );
    expect(warnings()).toHaveLength(1);
  });

  test('a `when` that throws again after it has recovered is reported again', () => {
    const onError = vi.fn();
    const page = (when) => (
      <>
        <Item label="never" when={() => false} />
        <Kind slot="bar" when={when} children="x" />
      </>
    );
    const view = mountBar(
      page(() => Bomb({})),
      {},
      { onError },
    );
    view.show(page(() => false));
    view.show(page(() => Bomb({})));
    expect(onError).toHaveBeenCalledTimes(2);
  });
});
