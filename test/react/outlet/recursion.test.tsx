import { Fill, Slot } from 'react-ordered-slots';
import { beforeEach, expect, test, vi } from 'vitest';
import { mountBar } from '../../support/components.js';
import { allowCaught } from '../../support/console.js';
import { showsItselfTwice } from '../../support/shows-itself.js';

beforeEach(() => allowCaught(/nested more than 100 deep/));

test('a slot that shows itself twice is refused within a few hundred calls', () => {
  const render = showsItselfTwice();
  const onError = vi.fn();
  const view = mountBar(<Fill slot="bar">{render}</Fill>, { errorFallback: 'x' }, { onError });
  expect([view.text(), onError.mock.calls.length]).toEqual(['x', 1]);
  // 100 levels under each of its two outlets. StrictMode doubles that, and so does React's retry.
  expect(render.mock.calls.length).toBeLessThanOrEqual(2 * 100 * 2 * 2);
});

test('a wide recursive menu that ends keeps working, beside one that does not', () => {
  const branch = ({ level }) =>
    level < 6
      ? [1, 2, 3].map((key) => <Slot key={key} name="menu" props={{ level: level + 1 }} />)
      : '.';
  const view = mountBar(
    <>
      <Fill slot="bar">
        <Slot name="endless" />
      </Fill>
      <Fill slot="bar">
        <Slot name="menu" props={{ level: 0 }} />
      </Fill>
      <Fill slot="endless">{showsItselfTwice('endless')}</Fill>
      <Fill slot="menu">{branch}</Fill>
    </>,
    { errorFallback: 'x' },
  );
  expect(view.text()).toBe(`x${'.'.repeat(3 ** 6)}`);
});
