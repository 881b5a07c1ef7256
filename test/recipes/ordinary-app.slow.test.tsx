// Each test runs the example as the manual prints it.
import { act, fireEvent, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createElement, Fragment, lazy, useEffect, useLayoutEffect, useState } from 'react';
import {
  Fill,
  PluginBoundary,
  Slot,
  SlotProvider,
  useSlotEntries,
  useSlotLayout,
} from 'react-ordered-slots';
import { MemoryRouter, Route, Routes } from 'react-router';
import { describe, expect, test, vi } from 'vitest';
import { mount, visibleText } from '../support/components.js';
import { findExample, runExample } from '../support/doc-examples.js';
import { createGate } from '../support/gate.js';
import { renderWithoutAct } from '../support/without-act.js';

const example = (page, text) => runExample(findExample(`${page}.md`, text));
const all = (...children) => createElement(Fragment, null, ...children);
const plugin = (name, children) => <PluginBoundary name={name} children={children} />;

test("page actions read and submit their page's form", async () => {
  const { Profile } = example('recipes', 'function Profile');
  const onSave = vi.fn();
  mount(all(<Slot name="page-actions" />, <Profile onSave={onSave} />));
  expect(screen.getByText('Save')).toBeDisabled();
  await userEvent.type(screen.getByRole('textbox'), 'Atlas');
  await userEvent.click(screen.getByText('Save'));
  expect(onSave.mock.calls[0][0]).toEqual({ name: 'Atlas' });
  expect(screen.getByText('Save')).toBeDisabled();
  await userEvent.clear(screen.getByRole('textbox'));
  expect(screen.getByText('Save')).toBeEnabled();
});

test("a card has its own header, which a badge reaches by the card's id", () => {
  const { Card, Badge } = example('slots', 'const Card');
  const title = (text) => <Fill slot="card-header" children={text} />;
  mount(
    all(
      <Card id="sales" children={title('Sales')} />,
      <Card children={title('Costs')} />,
      <Badge />,
    ),
  );
  expect(screen.getAllByRole('heading').map((each) => each.textContent)).toEqual([
    'SalesNew',
    'Costs',
  ]);
});

test('extra columns have a head, and a cell in every row', () => {
  const { Users, Columns } = example('recipes', 'function Users');
  mount(
    all(
      <Users users={[{ name: 'a' }, { name: 'bb' }]} />,
      <Fill
        slot={Columns}
        order={2}
        meta={{ title: 'Length' }}
        children={({ user }) => user.name.length}
      />,
      <Fill slot={Columns} order={1} meta={{ title: 'Empty' }} children={() => null} />,
    ),
  );
  expect(
    screen
      .getAllByRole('row')
      .map(({ cells }) => [...cells].map((cell) => cell.textContent).join()),
  ).toEqual(['Name,Empty,Length', 'a,,1', 'bb,,2']);
});

describe.each(['arrival', 'tree'])('with ties: %s', (ties) => {
  describe.each([true, false])('and a plugin that is lazy: %s', (isLazy) => {
    async function load(app, contribution) {
      const { Gate, open } = createGate(!isLazy);
      const root = renderWithoutAct(
        <SlotProvider ties={ties}>
          {app}
          {plugin('p', <Gate>{contribution}</Gate>)}.
        </SlotProvider>,
      );
      await vi.waitFor(() => expect(root.text()).not.toBe(''));
      open();
      return root;
    }

    test.each([
      ['/billing', 'billing.'],
      ['/nowhere', 'home.'],
    ])('a deep link to %s shows "%s"', async (path, text) => {
      const { PluginRoutes, Pages } = example('recipes', 'function PluginRoutes');
      const root = await load(
        <MemoryRouter initialEntries={[path]}>
          <Routes>
            <Route index element="home" />
            <Route path="*" element={<PluginRoutes names={['p']} />} />
          </Routes>
          <Fill slot={Pages} meta={{ path: 'other' }} children="other" />
        </MemoryRouter>,
        <Fill slot={Pages} meta={{ path: 'billing' }} children="billing" />,
      );
      await vi.waitFor(() => expect(root.text()).toBe(text));
    });

    test.each([
      ['logo', 'plugin.'],
      ['other', 'Acmeplugin.'],
    ])('the default never shows before the plugin has contributed its %s', async (id, text) => {
      const { DefaultLogo } = example('recipes', 'const DefaultLogo');
      const seen = new Set();
      function Log() {
        const entries = useSlotEntries('header');
        useLayoutEffect(
          () => void seen.add(entries.map((each) => each.plugin ?? 'default').join()),
        );
      }
      const root = await load(
        all(<Slot name="header" />, <DefaultLogo names={['p']} />, <Log />),
        <Fill slot="header" id={id} priority={1} children="plugin" />,
      );
      await vi.waitFor(() => expect(root.text()).toBe(text));
      expect(seen).not.toContain('default');
    });
  });
});

test('one skeleton lasts through the list, the plugin and its content, and does not return', async () => {
  const { Dashboard } = example('recipes', 'function Dashboard');
  const [code, content, later] = [1, 2, 3].map(() => createGate());
  const page = (names) =>
    all(
      <Dashboard names={names} />,
      <Fill slot="cards" children="own," />,
      plugin(
        'p',
        <code.Gate children={<Fill slot="cards" children={<content.Gate>card</content.Gate>} />} />,
      ),
      plugin('later', <later.Gate />),
    );
  const view = await act(async () => mount(page(undefined)));
  for (const step of [async () => view.show(page(['p'])), code.open, content.open]) {
    expect(visibleText(view.container)).toBe('Loading…');
    await act(step);
  }
  await act(async () => view.show(page(['p', 'later'])));
  expect(visibleText(view.container)).toBe('own,card');
});

test('a More button shows only in the rows whose menu has an item', async () => {
  const { More, Publish } = example('recipes', 'const More');
  mount(all(<More isDraft={false} />, <More isDraft />, <Publish />));
  await userEvent.click(screen.getByRole('button', { name: 'More' }));
  expect(screen.getByRole('menuitem')).toHaveTextContent('Publish');
});

test('a plugin is downloaded when its slot first shows, and stays through `suspend` and a closed panel', async () => {
  const { OnceShown } = example('recipes', 'function OnceShown');
  const { Panel } = example('errors-and-loading', 'const Panel');
  const { Gate, open } = createGate();
  const download = vi.fn(async () => ({
    default: () => <Fill slot="panel" children={<Gate>loaded</Gate>} />,
  }));
  const Plugin = lazy(download);
  const page = (isOpen) =>
    all(isOpen && <Panel />, plugin('p', <OnceShown slot="panel" children={<Plugin />} />));
  const view = await act(async () => mount(page(false)));
  expect(download).not.toHaveBeenCalled();
  await act(async () => view.show(page(true)));
  expect(visibleText(view.container)).toBe('Loading…');
  await act(open);
  for (const isOpen of [false, true]) view.show(page(isOpen));
  expect([visibleText(view.container), download.mock.calls.length]).toEqual(['loaded', 1]);
});

test("a command runs its latest handler, and a parent can derive state from the palette's entries", () => {
  const { useCommand, Palette, Commands } = example('slots', 'const useCommand');
  function Counter() {
    const [count, setCount] = useState(0);
    useCommand('Add one', () => setCount(count + 1));
    return count;
  }
  function App() {
    const entries = useSlotEntries(Commands);
    const [, setCopy] = useState([]);
    useEffect(() => setCopy([...entries]), [entries]);
    return all(<Palette />, <Counter />);
  }
  const view = mount(<App />);
  for (let press = 0; press < 2; press++) fireEvent.click(screen.getByRole('button'));
  expect(view.text()).toBe('Add one2');
});

test.each(['ab', 'ba'])(
  'under ties="tree", plugins that arrive as %s show in the order of their list',
  async (arrival) => {
    const gates = { a: createGate(), b: createGate() };
    const plugins = Object.entries(gates).map(([name, { Gate }]) =>
      plugin(name, <Gate children={<Fill slot="bar" children={name} />} />),
    );
    const view = mount(all(<Slot name="bar" />, ...plugins), { ties: 'tree' });
    for (const name of arrival) await act(gates[name].open);
    expect(view.text()).toBe('ab');
  },
);

describe('saved-layouts.md:', () => {
  const tools = ['save', 'print'].map((id) => (
    <Fill key={id} slot="toolbar" id={id} children={id} />
  ));

  test('"Show all" shows what the defaults hide', () => {
    const { Slots, ShowAll } = example('saved-layouts', 'function ShowAll');
    function App() {
      const [overrides, save] = useState([]);
      return (
        <Slots overrides={overrides}>
          {all(<Slot name="toolbar" />, tools, <ShowAll save={save} />)}
        </Slots>
      );
    }
    const { container } = render(<App />);
    expect(container.textContent).toBe('saveShow all');
    fireEvent.click(screen.getByRole('button'));
    expect(container.textContent).toBe('saveprintShow all');
  });

  test('the logo is in no layout, and stays first', () => {
    const Logo = () => <Fill slot="toolbar" order={-Infinity} children="Acme" />;
    let layout;
    const Reader = () => void (layout = useSlotLayout('toolbar'));
    const page = (overrides) => (
      <SlotProvider overrides={overrides}>
        {all(<Slot name="toolbar" />, tools, <Logo />, <Reader />)}
      </SlotProvider>
    );
    const { container, rerender } = render(page([]));
    rerender(page(layout.move('print', 0)));
    expect([container.textContent, layout.entries.length]).toEqual(['Acmeprintsave', 2]);
  });

  test('content reads its stored settings, and survives those of a wrong type', () => {
    const { Weather, withCity } = example('saved-layouts', 'function Weather');
    const textWith = (overrides) =>
      mount(all(<Slot name="widgets" />, <Weather />), { overrides }).text();
    const overrides = withCity(withCity([], 'Bern'), 'Lima');
    expect([textWith([]), textWith(overrides), overrides.length]).toEqual([
      'Weather in Oslo',
      'Weather in Lima',
      1,
    ]);
    expect(textWith(withCity([], { en: 'Lima' }))).toBe('Weather in Oslo');
  });
});
