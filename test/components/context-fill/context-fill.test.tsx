import { fireEvent, render, screen } from '@testing-library/react';
import { Component, createContext, useContext } from 'react';
import {
  BasicSlotProvider,
  ContextFill,
  createSlotProvider,
  createSlotRegistry,
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  SlotScope,
  useSlotEntries,
} from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import * as universal from 'react-ordered-slots/universal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Counter, mount, mountBar } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';

vi.resetModules();
const plugin = await import('react-ordered-slots');

const Theme = createContext('none');
const Form = createContext('none');
const Shows = ({ of = Theme }) => useContext(of);
const provide = (value, children) =>
  value ? <Theme.Provider value={value}>{children}</Theme.Provider> : children;

describe.each([
  // Above both, the outlet's side, the contributor's side, what shows, and what shows if listed.
  [null, null, null, 'none', 'none'],
  [null, 'outlet', null, 'outlet', 'none'],
  [null, null, 'page', 'page', 'page'],
  ['app', null, null, 'app', 'app'],
  ['app', 'outlet', null, 'outlet', 'app'],
  ['app', null, 'page', 'page', 'page'],
  [null, 'outlet', 'page', 'page', 'page'],
  ['app', 'outlet', 'page', 'page', 'page'],
])(
  'with %s above both, %s above the outlet and %s above the page',
  (both, outlet, own, all, listed) => {
    const page = (fill) =>
      provide(
        both,
        <>
          {provide(outlet, <Slot name="bar" keepContexts={false} />)}
          <Slot name="other" />
          {provide(own, fill)}
        </>,
      );

    test.each([0, 1, 2])(`content sees ${all}, if it mounts after %i renders`, (renders) => {
      const view = mount(page(null));
      for (let count = 0; count < renders; count++) view.show(page(null));
      view.show(page(<ContextFill slot="bar" children={<Shows />} />));
      expect(view.text()).toBe(all);
    });

    test(`so does that of a ContextFill inside another`, () => {
      const inner = <ContextFill slot="bar" children={<Shows />} />;
      expect(mount(page(<ContextFill slot="other" children={inner} />)).text()).toBe(all);
    });

    test(`with \`contexts\` it sees ${listed}`, () => {
      const fill = <ContextFill slot="bar" contexts={[Theme]} children={<Shows />} />;
      expect(mount(page(fill)).text()).toBe(listed);
    });
  },
);

describe.each([
  ['every context', undefined],
  ['listed contexts', [Form]],
])('carrying %s', (_, contexts) => {
  const fill = (value, children, options) => (
    <Form.Provider value={value}>
      <ContextFill
        slot="bar"
        contexts={contexts && [...contexts]}
        {...options}
        children={children}
      />
    </Form.Provider>
  );

  test.each([SlotProvider, BasicSlotProvider, createSlotProvider([])])(
    'it is a direct child of every outlet, under provider %#',
    (Provider) => {
      const { container } = render(
        <Provider>
          {[1, 2].map((row) => (
            <ul key={row} children={<Slot name="bar" props={{ row }} />} />
          ))}
          {fill('form', ({ row }) => (
            <li title={row} children={<Shows of={Form} />} />
          ))}
        </Provider>,
      );
      expect(container.innerHTML).toBe(
        '<ul><li title="1">form</li></ul><ul><li title="2">form</li></ul>',
      );
    },
  );

  test('it follows a new value, and keeps its state', () => {
    const content = [<Shows key="form" of={Form} />, <Counter key="count" />];
    const view = mountBar(fill('a', content));
    fireEvent.click(screen.getByRole('button'));
    view.show(fill('b', content));
    expect(view.text()).toBe('b1');
  });

  test('its events bubble at the outlet', () => {
    const [atOutlet, atPage] = [vi.fn(), vi.fn()];
    mount(
      <>
        <p onClick={atOutlet} children={<Slot name="bar" />} />
        <p onClick={atPage}>{fill('a', <Counter />)}</p>
      </>,
    );
    fireEvent.click(screen.getByRole('button'));
    expect([atOutlet.mock.calls.length, atPage.mock.calls.length]).toEqual([1, 0]);
  });

  test('with no child it hides its id', () => {
    const page = (
      <>
        <Fill slot="bar" id="x" children="x" />
        {fill('a', false, { id: 'x', priority: 1 })}
      </>
    );
    expect(mountBar(page, { fallback: 'empty' }).text()).toBe('empty');
  });
});

test('a Consumer above it is no provider', () => {
  const fill = (
    <Theme.Consumer>{() => <ContextFill slot="bar" children={<Shows />} />}</Theme.Consumer>
  );
  expect(
    mount(
      [provide('outlet', <Slot name="bar" />), fill].map((each, key) => <i key={key}>{each}</i>),
    ).text(),
  ).toBe('outlet');
});

test("content has its contributor's scope and plugin", () => {
  const Names = () => useSlotEntries('title').map(({ plugin }) => plugin);
  const view = mountBar(
    <SlotScope slots={['title']}>
      [<Slot name="title" /> by <Names />]
      <PluginBoundary name="p">
        <ContextFill slot="bar" children={<Fill slot="title" children="inner" />} />
      </PluginBoundary>
    </SlotScope>,
  );
  expect(view.text()).toBe('[inner by p]');
});

test('it carries contexts to another root that shares the registry', () => {
  const registry = createSlotRegistry();
  const view = mountBar(null, {}, { registry });
  mount(provide('far', <ContextFill slot="bar" children={<Shows />} />), { registry });
  expect(view.text()).toBe('far');
});

test.each(['this', 'another'])('a slot that shows itself is stopped, from %s copy', (copy) => {
  allowCaught(/nested more than 100 deep/);
  const Kind = copy === 'this' ? ContextFill : plugin.ContextFill;
  const onError = vi.fn();
  // Inside an outlet, so that there is a nesting to carry by mistake.
  const loop = <Kind slot="bar" children={<Slot name="bar" />} />;
  mountBar(
    [<Slot key="outlet" name="outer" />, <Fill key="fill" slot="outer" children={loop} />],
    {},
    { onError },
  );
  expect(onError.mock.calls[0][0].message).toMatch(/nested more than 100 deep/);
});

test("if React's tree cannot be read, it says to pass `contexts`, which then works", () => {
  allowCaught(/Pass `contexts`/);
  // Hides the field from this library alone, as a React that had renamed it would.
  const fibers = new WeakMap();
  Object.defineProperty(Component.prototype, '_reactInternals', {
    configurable: true,
    set(fiber) {
      fibers.set(this, fiber);
    },
    get() {
      return new Error().stack.split('\n')[2].includes('node_modules')
        ? fibers.get(this)
        : undefined;
    },
  });
  onTestFinished(() => void delete Component.prototype._reactInternals);
  expect(() => mountBar(<ContextFill slot="bar" children="a" />)).toThrow(
    'Slot "bar": ContextFill cannot read this React\'s tree. Pass `contexts`.',
  );
  const view = mountBar(
    provide('a', <ContextFill slot="bar" contexts={[Theme]} children={<Shows />} />),
  );
  expect(view.text()).toBe('a');
  view.unmount();
});

test.each([[Theme], [null], [[undefined]], [['theme']], [[{}]]])(
  'wrong `contexts` are refused (%#)',
  (contexts) => {
    allowCaught(/not a list of contexts/);
    expect(() => mountBar(<ContextFill slot="bar" contexts={contexts} />)).toThrow(
      'Slot "bar": `contexts` is not a list of contexts. Pass what createContext returns.',
    );
  },
);

test('the inspector does not take it for the contributing component', () => {
  const Page = () => <ContextFill slot="bar" children="a" />;
  const view = mountBar([<Page key="page" />, <SlotInspector key="inspector" />]);
  expect(view.text()).toContain('1 of 1 shown');
  expect(view.text()).not.toMatch(/ContextFill|FillWith|ProvidersAbove/);
});

test('/universal has it', () => {
  expect(universal.ContextFill).toBe(ContextFill);
});

describe.each([false, true])('with listed contexts: %s,', (isListed) => {
  test('it carries a context whose Provider was replaced, as use-context-selector does', () => {
    const Selected = createContext({ current: 'none' });
    const { Provider } = Selected;
    Selected.Provider = ({ value, children }) => (
      <Provider value={{ current: value }} children={children} />
    );
    delete Selected.Consumer;
    const Reads = () => useContext(Selected).current;
    const fill = (
      <ContextFill slot="bar" contexts={isListed ? [Selected] : undefined} children={<Reads />} />
    );
    expect(mountBar(<Selected.Provider value="page">{fill}</Selected.Provider>).text()).toBe(
      'page',
    );
  });

  test.each([
    ["the outlet's props", (props) => props.id],
    ['the callback', (_, id) => id],
  ])('content keeps its state when a shared context changes along with %s', (_, idOf) => {
    const Rows = createContext({});
    const Name = ({ id }) => useContext(Rows)[id].name;
    const page = (id) => (
      <Rows.Provider value={{ [id]: { name: id } }}>
        <Slot name="bar" props={{ id }} />
        <ContextFill slot="bar" contexts={isListed ? [Rows] : undefined}>
          {(props) => (
            <>
              <Counter />
              <Name id={idOf(props, id)} />
            </>
          )}
        </ContextFill>
      </Rows.Provider>
    );
    const view = mount(page('a'));
    fireEvent.click(screen.getByRole('button'));
    view.show(page('b'));
    expect(view.text()).toBe('1b');
  });

  test("content follows the props after the outlet's own provider has left the contributor's value", () => {
    const fill = provide(
      'light',
      <ContextFill slot="bar" contexts={isListed ? [Theme] : undefined}>
        {({ n }) => (
          <>
            {n}
            <Shows />
          </>
        )}
      </ContextFill>,
    );
    const page = (theme, n) => (
      <>
        {provide(theme, <Slot name="bar" props={{ n }} keepContexts={false} />)}
        {fill}
      </>
    );
    const view = mount(page('light', 1));
    view.show(page('dark', 2));
    expect(view.text()).toBe('2light');
  });
});

describe.each([undefined, [Theme]])("a plugin's wrapper with the contexts %o", (contexts) => {
  const inPlugin = (name, children) =>
    name ? <PluginBoundary name={name} children={children} /> : children;
  const page = (owner, wrap, value = 'plugin') => (
    <>
      {inPlugin(
        owner,
        <Fill
          slot="bar"
          id="x"
          children={
            <>
              <Counter />
              <Shows />
            </>
          }
        />,
      )}
      {inPlugin(
        'p',
        provide(
          value,
          <ContextFill slot="bar" id="x" priority={1} contexts={contexts} children={wrap} />,
        ),
      )}
    </>
  );
  const open = (content) =>
    mount(
      provide(
        'host',
        <>
          <Slot name="bar" />
          {content}
        </>,
      ),
    );
  const beside = (_, { replaced }) => (
    <>
      <Shows />({replaced})
    </>
  );

  test.each([
    [undefined, 'host'],
    ['other', 'host'],
    ['p', 'plugin'],
  ])('gives what %s contributed the value of the %s', (owner, seen) => {
    expect(open(page(owner, beside)).text()).toBe(`plugin(0${seen})`);
    expect(open(page(owner, (props, { renderReplaced }) => renderReplaced(props))).text()).toBe(
      `0${seen}`,
    );
  });

  test('gives it a provider that the wrapper renders itself', () => {
    // Listed contexts are told apart by their values.
    const own = contexts ? 'own' : 'plugin';
    expect(open(page(undefined, (_, { replaced }) => provide(own, replaced))).text()).toBe(
      `0${own}`,
    );
  });

  test("follows the outlet's value, and keeps its state", () => {
    const withTheme = (theme) =>
      provide(
        theme,
        <>
          <Slot name="bar" />
          {page(undefined, beside, theme.toUpperCase())}
        </>,
      );
    const view = mount(withTheme('a'));
    fireEvent.click(screen.getByRole('button'));
    view.show(withTheme('b'));
    expect(view.text()).toBe('B(1b)');
  });
});

describe('where each side has its own provider,', () => {
  const WARNING =
    /Slot "bar": the outlet and a ContextFill each have their own provider.*keepContexts/;
  const page = (keepContexts, Kind = ContextFill) => (
    <>
      {provide('menu', <Slot name="bar" keepContexts={keepContexts} />)}
      <Form.Provider value=" form">
        {provide(
          'page',
          <Kind slot="bar">
            <Counter />
            <Shows />
            <Shows of={Form} />
          </Kind>,
        )}
      </Form.Provider>
    </>
  );

  test.each([ContextFill, plugin.ContextFill])(
    'keepContexts chooses, and switching it keeps state (%#)',
    (Kind) => {
      const view = mount(page(true, Kind));
      fireEvent.click(screen.getByRole('button'));
      expect(view.text()).toBe('1menu form');
      view.show(page(false, Kind));
      expect(view.text()).toBe('1page form');
    },
  );

  test("the contributor's wins without it, with one warning", () => {
    const warnings = allowConsole(WARNING);
    expect([mount(page(undefined)).text(), warnings().length]).toEqual(['0page form', 1]);
  });
});
