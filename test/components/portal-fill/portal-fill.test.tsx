import { act, cleanup, fireEvent, screen } from '@testing-library/react';
import { createContext, useContext, useEffect, useState } from 'react';
import { Fill, PortalFill, Slot } from 'react-ordered-slots';
import { describe, expect, test, vi } from 'vitest';
import { Counter, HIDERS, Item, mount, mountBar } from '../../support/components.js';

test("content sees the contributor's context, bubbles there, and sorts with the other kind", () => {
  const Side = createContext('outlet');
  const Shown = () => <button>{useContext(Side)}</button>;
  const onClick = vi.fn();
  const view = mountBar(
    <Side.Provider value="contributor">
      <Item label=">" order={2} />
      <div onClick={onClick}>
        <PortalFill slot="bar" order={1}>
          <Shown />
        </PortalFill>
      </div>
      <Item label="<" />
    </Side.Provider>,
  );
  expect(view.text()).toBe('<contributor>');
  fireEvent.click(screen.getByRole('button'));
  expect(onClick).toHaveBeenCalledOnce();
});

test('it shows in the most recently mounted outlet only, and keeps its state throughout', () => {
  const page = (outlets) => (
    <>
      {[...outlets].map((name) => (
        <p key={name}>
          [<Slot name="bar" props={{ name }} />]
        </p>
      ))}
      <PortalFill slot="bar">
        {({ name }) => (
          <>
            {name}
            <Counter />
          </>
        )}
      </PortalFill>
    </>
  );
  const view = mount(page('a'));
  fireEvent.click(screen.getByRole('button'));
  for (const [outlets, text] of [
    ['ba', '[b1][]'],
    ['a', '[a1]'],
    ['', ''],
    ['c', '[c1]'],
  ]) {
    view.show(page(outlets));
    expect(view.text()).toBe(text);
  }
});

test('the newest outlet wins even if the contributor comes last of all', () => {
  const page = (outlets, content) => [
    ...[...outlets].map((name) => <Slot key={name} name="bar" props={{ name }} />),
    content,
  ];
  const view = mount(page('a'));
  view.show(page('ba'));
  view.show(
    page(
      'ba',
      <PortalFill key="fill" slot="bar">
        {({ name }) => name}
      </PortalFill>,
    ),
  );
  expect(view.text()).toBe('b');
});

test('its wrappers have no box, and neither siblings nor new props move its nodes', () => {
  const page = (siblings) => (
    <>
      <Slot name="bar" props={{ siblings }} />
      <PortalFill slot="bar">
        <Counter />
      </PortalFill>
      {[...siblings].map((label) => (
        <Item key={label} label={label} order={label < 'm' ? -1 : 1} />
      ))}
    </>
  );
  const view = mount(page('az'));
  const button = screen.getByRole('button');
  const observer = new MutationObserver(() => {});
  observer.observe(view.container, { childList: true, subtree: true });
  for (const siblings of ['abz', 'b', '', 'cy']) view.show(page(siblings));

  const removed = observer.takeRecords().flatMap((record) => [...record.removedNodes]);
  expect(removed.map((node) => node.textContent).sort()).toEqual(['a', 'b', 'z']);
  for (let node = button.parentElement; node !== view.container; node = node.parentElement) {
    expect(node.style.display).toBe('contents');
  }
});

test('content mounts inside the document, each time it is enabled', () => {
  const page = (enabled) => (
    <PortalFill slot="bar" enabled={enabled}>
      <input autoFocus />
    </PortalFill>
  );
  const view = mountBar(page(true), { fallback: 'none' });
  expect(screen.getByRole('textbox')).toHaveFocus();
  view.show(page(false));
  expect(view.container.innerHTML).toBe('none');
  view.show(page(true));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('it can wrap, and can move to another slot without seeing the old props', () => {
  const page = (slot) => (
    <>
      <Slot name="bar" props={{ bar: 'B' }} />|<Slot name="other" props={{ other: 'O' }} />
      <Item label="a" id="x" />
      <PortalFill slot={slot} id="x" priority={1}>
        {(props, { replaced }) => (
          <>
            {props[slot].toLowerCase()}({replaced})
          </>
        )}
      </PortalFill>
    </>
  );
  const view = mount(page('bar'));
  expect(view.text()).toBe('b(a)|');
  view.show(page('other'));
  expect(view.text()).toBe('a|o()');
});

test.each([
  ['remounts', ['b']],
  ['goes and comes back', ['', 'b']],
  ['is joined by a newer one', ['ab']],
])('its content keeps the focus when its outlet %s', (_, steps) => {
  const page = (outlets) => (
    <>
      {[...outlets].map((name) => (
        <Slot key={name} name="bar" />
      ))}
      <PortalFill slot="bar">
        <input />
      </PortalFill>
    </>
  );
  const view = mount(page('a'));
  screen.getByRole('textbox').focus();
  for (const outlets of steps) view.show(page(outlets));
  expect(screen.getByRole('textbox')).toHaveFocus();
});

test('it does not take back the focus that has gone elsewhere meanwhile', () => {
  const page = (hasOutlet) => (
    <>
      {hasOutlet && <Slot name="bar" />}
      <button />
      <PortalFill slot="bar">
        <input autoFocus />
      </PortalFill>
    </>
  );
  const view = mount(page(true));
  view.show(page(false));
  screen.getByRole('button').focus();
  view.show(page(true));
  expect(screen.getByRole('button')).toHaveFocus();
});

test("wrapPortal hands the outlet's providers to portal content, and to no other", () => {
  const Cache = createContext('page');
  const Shown = () => `${useContext(Cache)} `;
  const page = (cache) => (
    <>
      <Slot
        name="bar"
        wrapPortal={(content) => <Cache.Provider value={cache}>{content}</Cache.Provider>}
      />
      <Fill slot="bar">
        <Shown />
      </Fill>
      <PortalFill slot="bar">
        <Shown />
        <Counter />
      </PortalFill>
    </>
  );
  const view = mount(page('frame'));
  fireEvent.click(screen.getByRole('button'));
  view.show(page('other'));
  expect(view.text()).toBe('page other 1');
});

test('it comes back into an element that a layout has held on to', () => {
  function Holder({ entries }) {
    const [held] = useState(entries);
    return held[0].element;
  }
  const page = (enabled) => (
    <>
      <PortalFill slot="bar" enabled={enabled}>
        content
      </PortalFill>
      <Item label="other" />
    </>
  );
  const view = mountBar(page(true), { children: (entries) => <Holder entries={entries} /> });
  view.show(page(false));
  view.show(page(true));
  expect(view.text()).toBe('content');
});

test.each([
  ['has an outlet', ['full']],
  ['gets its outlet later', ['nowhere', 'full']],
])('it keeps its state and focus when it moves to a slot that %s', (_, slots) => {
  const page = (slot) => (
    <>
      <Slot name="dock" props={{ dock: 'd' }} />|<Slot name="full" props={{ full: 'f' }} />
      <PortalFill slot={slot}>
        {(props) => (
          <>
            {props[slot].toUpperCase()}
            <Counter />
          </>
        )}
      </PortalFill>
    </>
  );
  const view = mount(page('dock'));
  fireEvent.click(screen.getByRole('button'));
  screen.getByRole('button').focus();
  for (const slot of slots) view.show(page(slot));
  expect(view.text()).toBe('|F1');
  expect(screen.getByRole('button')).toHaveFocus();
});

describe('keepMounted={false}', () => {
  function setUp(keepMounted) {
    let mounted = 0;
    function Content() {
      useEffect(() => (mounted++, () => void mounted--), []);
      return <Counter />;
    }
    const page = ({ outlet = 'a', slot = 'bar', passes = true, isReplaced = false }) => (
      <>
        {outlet && <Slot key={outlet} name="bar" />}
        <Slot name="other" />
        <PortalFill {...{ slot, keepMounted }} id="x" when={() => passes} children={<Content />} />
        {isReplaced && <Item id="x" priority={1} label="" />}
      </>
    );
    const view = mount(page({}));
    fireEvent.click(screen.getByRole('button'));
    return { show: (state) => view.show(page(state)), read: () => [mounted, view.text()] };
  }

  test.each([
    ['its outlet has gone', { outlet: null }],
    ['its `when` fails', { passes: false }],
    ['it is replaced', { isReplaced: true }],
    ['its new slot has no outlet', { slot: 'nowhere' }],
  ])('unmounts the content while %s, which the default does not', (_, state) => {
    for (const [keepMounted, mounted, text] of [
      [undefined, 1, '1'],
      [false, 0, '0'],
    ]) {
      const { show, read } = setUp(keepMounted);
      show(state);
      expect(read()).toEqual([mounted, '']);
      show({});
      expect(read()).toEqual([1, text]);
      cleanup();
    }
  });

  test.each([
    ['outlet', { outlet: 'b' }],
    ['slot', { slot: 'other' }],
  ])('keeps the state through a move to another %s in one update', (_, state) => {
    const { show, read } = setUp(false);
    show(state);
    expect(read()).toEqual([1, '1']);
  });

  test.each(HIDERS)('unmounts the content if the outlet went while %s hid it', async (_, Hider) => {
    let mounted = 0;
    const Content = () => void useEffect(() => (mounted++, () => void mounted--), []);
    const page = (isHidden, hasOutlet) => (
      <>
        {hasOutlet && <Slot name="bar" />}
        <Hider isHidden={isHidden}>
          <PortalFill slot="bar" keepMounted={false} children={<Content />} />
        </Hider>
      </>
    );
    const view = mount(page(false, true));
    for (const [isHidden, hasOutlet, expected] of [
      [true, true],
      [false, true, 1],
      [true, true],
      [true, false],
      [false, false, 0],
    ]) {
      await act(async () => view.show(page(isHidden, hasOutlet)));
      if (!isHidden) expect(mounted).toBe(expected);
    }
  });

  test('keeps the state while Suspense hides the outlet, as a Fill does', () => {
    const [[, Hider]] = HIDERS;
    const page = (isHidden) => (
      <>
        <Hider isHidden={isHidden} children={<Slot name="bar" />} />
        <PortalFill slot="bar" keepMounted={false} children={<Counter />} />
      </>
    );
    const view = mount(page(false));
    fireEvent.click(screen.getByRole('button'));
    view.show(page(true));
    view.show(page(false));
    expect(view.text()).toBe('1');
  });
});
