import { renderToString } from 'react-dom/server';
import { createSlotRegistry, Slot, SlotProvider } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { allowCaught } from '../../support/console.js';
import { showsItselfTwice } from '../../support/shows-itself.js';

test('a slot that shows itself twice is refused on the server too', () => {
  allowCaught(/nested more than 100 deep/);
  const registry = createSlotRegistry();
  const render = showsItselfTwice();
  registry.add('bar', render);
  registry.add('bar', () => <b>kept</b>, { order: 1 });
  const page = (
    <SlotProvider registry={registry}>
      <Slot name="bar" />
    </SlotProvider>
  );
  allowCaught(/useLayoutEffect does nothing on the server|multiple renderers/);
  expect(renderToString(page)).toContain('<b>kept</b>');
  expect(render.mock.calls.length).toBeLessThanOrEqual(400);
});
