import { render } from '@testing-library/react';
import { useLayoutEffect, useState } from 'react';
import {
  ContextFill,
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  SlotScope,
  useSlotEntries,
} from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { ALL_KINDS, mount } from '../../support/components.js';

const Owners = ({ slot = 'inner' }) =>
  useSlotEntries(slot).map(({ plugin = 'host' }) => `[${plugin}]`);
const inPlugin = (name, children) => <PluginBoundary name={name} children={children} />;
const wrap = (_, { replaced }) => <>({replaced})</>;

describe("a plugin's element works", () => {
  function Hands({ element, to }) {
    useLayoutEffect(() => to(element), [element, to]);
  }
  const page = (to) => (
    <SlotProvider>
      <Slot name="bar">{([{ element }]) => <Hands element={element} to={to} />}</Slot>
      {inPlugin(
        'p',
        <Fill slot="bar" children={['dialog', <Fill key="inner" slot="inner" children="x" />]} />,
      )}
      <Owners />
    </SlotProvider>
  );

  test('in a layer above the provider', () => {
    function App() {
      const [dialog, setDialog] = useState(null);
      const [app] = useState(() => page(setDialog));
      return (
        <>
          {dialog}
          {app}
        </>
      );
    }
    expect(render(<App />).container.textContent).toBe('dialog[p]');
  });

  test('in another root', () => {
    let element;
    const app = render(page((given) => void (element = given)));
    expect([render(element).container.textContent, app.container.textContent]).toEqual([
      'dialog',
      '[p]',
    ]);
  });
});

describe.each(ALL_KINDS)('what a plugin wraps with %s', (_, Kind) => {
  const wrapper = (slot) =>
    inPlugin('wrapper', <Kind slot={slot} id="x" priority={1} children={wrap} />);

  test.each(['host', 'first'])('contributes as its own owner, %s', (owner) => {
    const own = <Fill slot="bar" id="x" children={<Fill slot="inner" children="x" />} />;
    const page = (
      <>
        <Slot name="bar" />
        {owner === 'host' ? own : inPlugin(owner, own)}
        {wrapper('bar')}
        <Owners />
      </>
    );
    expect(mount(page).text()).toBe(`()[${owner}]`);
  });

  test("stays in its card's scope", () => {
    const page = (
      <>
        <SlotScope slots={['title']}>
          <Slot name="title" />:<Slot name="body" />
          <Fill slot="body" id="x" children={<Fill slot="title" children="title" />} />
        </SlotScope>
        {wrapper('body')}
      </>
    );
    expect(mount(page).text()).toBe('title:()');
  });
});

test("the host's content is the host's inside a boundary of the layout", () => {
  const page = (
    <>
      <Slot name="bar">{([{ element }]) => inPlugin('layout', element)}</Slot>
      <Fill slot="bar" children={<Fill slot="inner" children="x" />} />
      <Owners />
    </>
  );
  expect(mount(page).text()).toBe('[host]');
});

describe("a Fill inside a plugin's ContextFill", () => {
  const card = (
    <SlotScope slots={['title']}>
      <Slot name="title" />
      <Owners slot="title" />
      <Slot name="body" />
    </SlotScope>
  );
  const fills = (
    <ContextFill slot="body">
      <Fill slot="title" children="title" />
      <Fill slot="mine" children="mine" />
    </ContextFill>
  );

  test("reaches the outlet's scope", () => {
    expect(
      mount(
        <>
          {card}
          {inPlugin('p', fills)}
        </>,
      ).text(),
    ).toBe('title[p]');
  });

  test("reaches the plugin's own scope too", () => {
    const scoped = (
      <SlotScope slots={['mine']}>
        {fills}
        <Slot name="mine" />
      </SlotScope>
    );
    expect(
      mount(
        <>
          {card}
          {inPlugin('p', scoped)}
        </>,
      ).text(),
    ).toBe('title[p]mine');
  });

  test('prefers a nearer scope at the outlet to one that is around both', () => {
    const page = (
      <SlotScope slots={['title']}>
        {card}
        {inPlugin('p', fills)}|<Slot name="title" />
      </SlotScope>
    );
    expect(mount(page).text()).toBe('title[p]|');
  });
});
