import { act, render } from '@testing-library/react';
import { SlotProvider, useSlotEntries, useSlotLayout } from 'react-ordered-slots';
import { createSlotRegistry } from 'react-ordered-slots/core';

/** Mounts a provider whose slot "bar" has these contributions, and reads and edits its layout. */
export function openLayout(
  contributions,
  overrides = [],
  comparer = undefined,
  defaults = undefined,
) {
  const registry = createSlotRegistry({ comparer });
  const add = (options) => registry.add('bar', () => null, options);
  const handles = contributions.map(add);
  const opened = { overrides, handles, install: (options) => act(() => void add(options)) };
  function Reader() {
    opened.layout = useSlotLayout('bar');
    opened.ids = opened.layout.entries.map(({ id }) => id);
    opened.entries = useSlotEntries('bar');
    opened.shown = opened.entries.map(({ id }) => id);
    return null;
  }
  const page = () => (
    <SlotProvider
      registry={registry}
      overrides={opened.overrides}
      defaultOverrides={defaults}
      children={<Reader />}
    />
  );
  const view = render(page());
  return Object.assign(opened, {
    close: view.unmount,
    /** Applies overrides as they come back from storage. */
    save(next) {
      opened.overrides = JSON.parse(JSON.stringify(next));
      view.rerender(page());
    },
  });
}
