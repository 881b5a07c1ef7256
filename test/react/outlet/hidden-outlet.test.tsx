import { act, fireEvent, screen } from '@testing-library/react';
import { useEffect } from 'react';
import { Fill, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { ALL_KINDS, Counter, HIDERS, mount, visibleText } from '../../support/components.js';

describe.each(HIDERS)('an outlet that %s hides', (_, Hider) => {
  describe.each(ALL_KINDS)('%s', (_, Kind) => {
    test.each(['the same element', 'new props'])(
      'neither calls nor revives what was removed meanwhile, when shown with %s',
      async (way) => {
        const onEffect = vi.fn();
        const Content = () => void useEffect(() => void onEffect(), []);
        const render = vi.fn(() => <Content />);
        const fixed = <Slot name="bar" fallback="none" />;
        const page = (isHidden, hasPlugin, n) => (
          <>
            <Hider isHidden={isHidden}>
              {way === 'new props' ? <Slot name="bar" fallback="none" props={{ n }} /> : fixed}
            </Hider>
            {hasPlugin && <Kind slot="bar">{render}</Kind>}
          </>
        );
        const view = mount(page(false, true, 1));
        await act(async () => view.show(page(true, true, 1)));
        await act(async () => view.show(page(true, false, 1)));
        vi.clearAllMocks();
        await act(async () => view.show(page(true, false, 2)));
        await act(async () => view.show(page(false, false, 3)));
        expect([visibleText(view.container), render.mock.calls, onEffect.mock.calls]).toEqual([
          'none',
          [],
          [],
        ]);
      },
    );
  });

  test('keeps the state of content whose contributor is hidden with it, unless that goes', async () => {
    const page = (isHidden, names) => (
      <Hider isHidden={isHidden}>
        <Slot name="bar" />
        {names.map((name) => (
          <Fill key={name} slot="bar">
            <Counter name={name} />
          </Fill>
        ))}
      </Hider>
    );
    const view = mount(page(false, ['a', 'b']));
    fireEvent.click(screen.getByLabelText('a'));
    await act(async () => view.show(page(true, ['a', 'b'])));
    await act(async () => view.show(page(true, ['a'])));
    await act(async () => view.show(page(false, ['a'])));
    expect(view.text()).toBe('1');
  });
});
