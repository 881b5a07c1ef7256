import { act, fireEvent, screen } from '@testing-library/react';
import { Activity, useEffect } from 'react';
import { Fill, Slot, useSlotEntries } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { HAS_ONE_FEATURE } from '../../support/across-features.js';
import {
  COMPONENT_KINDS,
  Counter,
  HIDERS,
  Item,
  mount,
  mountBar,
  visibleText,
} from '../../support/components.js';

const show = (view, content) => act(async () => view.show(content));

describe.each(HIDERS)('while %s hides a contributor', (_, Hider) => {
  describe.each(HAS_ONE_FEATURE ? [false] : [false, true])('transition: %s', (transition) => {
    test.each(COMPONENT_KINDS)(
      'its content stays mounted and hidden, in its place (%s)',
      async (_, Kind) => {
        const page = (isHidden) => (
          <>
            <Item label="<" />
            <Hider isHidden={isHidden}>
              <Kind slot="bar">
                <Counter />
              </Kind>
            </Hider>
            <Item label=">" />
          </>
        );
        const view = mountBar(page(false), { keepAlive: true, transition, loadingFallback: '…' });
        const button = screen.getByRole('button');
        fireEvent.click(button);
        await show(view, page(true));
        expect([visibleText(view.container), button.isConnected]).toEqual(['<>', true]);
        await show(view, page(false));
        expect(visibleText(view.container)).toBe('<1>');
      },
    );
  });

  const tabs = (shown, names = 'ab') =>
    [...names].map((name) => (
      <Hider key={name} isHidden={name !== shown}>
        <Fill slot="bar" id="title" meta={name}>
          <Counter name={name} />
        </Fill>
      </Hider>
    ));

  test('the layout gets it as hidden, readers do not, and `fallback` shows when all are', async () => {
    const children = (entries) =>
      entries.map(({ key, meta, hidden, element }) => (
        <p key={key}>
          {hidden ? `(${meta})` : meta}
          {element}
        </p>
      ));
    const Count = () => `/${useSlotEntries('bar').length}`;
    const page = (...args) => [tabs(...args), <Count key="count" />];
    const view = mountBar(page('a'), { keepAlive: true, children, fallback: 'none' });
    fireEvent.click(screen.getByLabelText('a'));
    for (const [shown, names, text] of [
      ['b', 'ab', '(a)b0/1'],
      ['', 'ab', '(a)(b)none/0'],
      ['a', 'ab', 'a1(b)/1'],
      ['a', 'a', 'a1/1'],
    ]) {
      await show(view, page(shown, names));
      expect(visibleText(view.container)).toBe(text);
    }
  });

  test('an outlet without keepAlive drops it, as before', async () => {
    const view = mountBar(tabs('a'));
    await show(view, tabs(''));
    expect(view.container.innerHTML).toBe('');
  });

  test('its callback is not called with props that came meanwhile, until it is back', async () => {
    const render = vi.fn(({ n }) => n);
    const page = (isHidden, n) => (
      <>
        <Slot name="bar" props={{ n }} keepAlive />
        <Hider isHidden={isHidden}>
          <Fill slot="bar">{render}</Fill>
        </Hider>
      </>
    );
    const view = mount(page(false, 1));
    await show(view, page(true, 1));
    await show(view, page(true, 2));
    await show(view, page(false, 3));
    expect(visibleText(view.container)).toBe('3');
    expect(render.mock.calls.map(([{ n }]) => n)).not.toContain(2);
  });

  test('what a wrapper wraps is kept too', async () => {
    const page = (isHidden) => (
      <>
        <Hider isHidden={isHidden}>
          <Fill slot="bar" id="x">
            <Counter />
          </Fill>
        </Hider>
        <Fill slot="bar" id="x" priority={1}>
          {(_, { replaced }) => <>[{replaced}]</>}
        </Fill>
      </>
    );
    const view = mountBar(page(false), { keepAlive: true });
    fireEvent.click(screen.getByRole('button'));
    await show(view, page(true));
    expect(visibleText(view.container)).toBe('[]');
    await show(view, page(false));
    expect(visibleText(view.container)).toBe('[1]');
  });
});

test.skipIf(!Activity)("kept content's effects rest while it is hidden", async () => {
  let running = 0;
  const Ticker = () => void useEffect(() => (running++, () => void running--), []);
  const page = (mode) => (
    <Activity mode={mode}>
      <Fill slot="bar">
        <Ticker />
      </Fill>
    </Activity>
  );
  const view = mountBar(page('visible'), { keepAlive: true });
  expect(running).toBe(1);
  await show(view, page('hidden'));
  expect(running).toBe(0);
});

test.each(HIDERS)(
  'keepAlive can be turned on for content that is already there (%s)',
  async (_, Hider) => {
    const page = (keepAlive, isHidden) => (
      <>
        <Slot name="bar" keepAlive={keepAlive} />
        <Hider isHidden={isHidden} children={<Fill slot="bar" children={<Counter />} />} />
      </>
    );
    const view = mount(page(false, false));
    fireEvent.click(screen.getByRole('button'));
    await show(view, page(true, false));
    for (const isHidden of [true, false]) {
      await show(view, page(true, isHidden));
      expect(visibleText(view.container)).toBe(isHidden ? '' : '1');
    }
  },
);
