import { Slot } from 'react-ordered-slots';
import { vi } from 'vitest';

/** A callback that renders two outlets of its own slot. */
export function showsItselfTwice(slot = 'bar') {
  const render = vi.fn(() => {
    // A way out for a version that would hang.
    if (render.mock.calls.length > 5000) return null;
    return [<Slot key={1} name={slot} />, <Slot key={2} name={slot} />];
  });
  return render;
}
