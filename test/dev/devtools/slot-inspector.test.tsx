import { act, fireEvent, render, screen, waitFor, within } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { captureOwnerStack } from 'react';
import {
  createSlotRegistry,
  defineContract,
  Fill,
  PluginBoundary,
  Slot,
  useSlot,
  useSlotEntries,
} from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Bomb, HIDERS, Item, mount, mountBar } from '../../support/components.js';
import { allowCaught, allowConsole } from '../../support/console.js';
import { createGate } from '../../support/gate.js';

const rowsOf = (slot) =>
  within(screen.getByRole('table', { name: slot }))
    .getAllByRole('row')
    .slice(1)
    .map((row) => [...row.children].map((cell) => cell.textContent).join(' | '));

test('it says where each contribution stands, and why', () => {
  allowConsole(/form a cycle/);
  const registry = createSlotRegistry();
  for (const options of [
    { id: 'save', order: 1 },
    { id: 'save', priority: 2 },
    { id: 0, order: 2 },
    { id: 0, priority: 1, hides: true },
    { id: { a: 1 }, after: 'gone', order: 3 },
    { before: 'save' },
    { id: '<b>', after: '<b>', order: 4 },
    { enabled: false },
  ]) {
    registry.add('bar', options.hides ? null : () => null, options);
  }
  render(<SlotInspector registry={registry} />);
  expect(rowsOf('bar')).toEqual([
    '1 | 0 | – | registry.add | shown, before "save"',
    '2 | 1 | "save" | registry.add | shown',
    '– | 1 | "save" | registry.add | replaced by registry.add (priority 2)',
    '– | 2 | 0 | registry.add | hidden: its render is null',
    '– | 2 | 0 | registry.add | hidden by registry.add (priority 1)',
    '3 | 3 | { a: 1 } | registry.add | shown, anchor missing: after "gone"',
    '4 | 4 | "<b>" | registry.add | shown, anchor in a cycle: after "<b>"',
    '– | 0 | – | registry.add | disabled',
  ]);
});

test('it follows slots as they come and go', () => {
  const registry = createSlotRegistry();
  const view = mount([<SlotInspector key="inspector" />, <Item key="a" label="a" />], { registry });
  expect(rowsOf('bar')).toHaveLength(1);
  act(() => void registry.add('bar', null).remove());
  view.show([
    <SlotInspector key="inspector" />,
    <Fill key="b" slot="other">
      b
    </Fill>,
  ]);
  expect(screen.getAllByRole('table').map((table) => table.ariaLabel)).toEqual(['other']);
  view.show([<SlotInspector key="inspector" />]);
  expect(view.text()).toContain('No slot is in use.');
});

test('it points out a slot that no outlet renders', async () => {
  const [inspector, item] = [<SlotInspector key="inspector" />, <Item key="a" label="a" />];
  const view = mount([inspector, item]);
  expect(view.text()).toContain('bar 1 of 1 shown, but no outlet renders them');
  view.show([inspector, item, <Slot key="outlet" name="bar" />]);
  await waitFor(() => expect(view.text()).not.toContain('no outlet'), { timeout: 5000 });
});

test('it filters by slot or id from the keyboard', async () => {
  mount([
    <SlotInspector key="inspector" />,
    <Item key="a" label="a" id="Save" />,
    <Item key="b" label="b" slot="menu" />,
  ]);
  await userEvent.tab();
  await userEvent.keyboard('sav');
  expect(screen.getByRole('table')).toHaveAccessibleName('bar');
  await userEvent.keyboard('x');
  expect(screen.getByText('No slot or id matches.')).toBeVisible();
});

test('without a provider or registry it says so', () => {
  allowCaught(/needs a <SlotProvider>/);
  expect(() => render(<SlotInspector />)).toThrow(/needs a <SlotProvider>.*or pass `registry`/);
});

test('it is right at once about outlets that come and go, and lets a fake clock run out', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const page = (name) => [
    <SlotInspector key="inspector" />,
    <Item key="a" label="a" />,
    name && <Slot key="outlet" name={name} />,
  ];
  const view = mount(page('bar'));
  expect(view.text()).not.toContain('no outlet');
  for (const name of ['misspelt', 'bar', undefined]) {
    view.show(page(name));
    expect(view.text().includes('no outlet')).toBe(name !== 'bar');
  }
  vi.runAllTimers();
  expect(vi.getTimerCount()).toBe(0);
});

test('it names the contributing components', () => {
  const useSave = (priority) => useSlot('bar', () => null, { id: 'save', priority });
  const CloudSave = () => void useSave(1);
  const Basics = () => <Fill slot="bar" id="save" children="Save" />;
  mount([<SlotInspector key="inspector" />, <Basics key="a" />, <CloudSave key="b" />]);
  // Before React 19.1, nothing tells whose a `Fill` is.
  const owner = captureOwnerStack ? 'Basics' : 'a component';
  expect(rowsOf('bar')).toEqual([
    '1 | 0 | "save" | CloudSave | shown',
    expect.stringMatching(`\\| ${owner} \\| replaced by CloudSave \\(priority 1\\)$`),
  ]);
});

test.each(HIDERS)(
  'it shows what crashed, is overridden, conditional, or kept alive under %s',
  async (_, Hider) => {
    allowCaught(/boom/);
    const page = (isBroken) => (
      <>
        <SlotInspector />
        <Slot name="bar" keepAlive />
        <Fill slot="bar">{isBroken ? <Bomb /> : 'fine'}</Fill>
        <Item label="a" when={() => true} />
        <Item label="b" id="moved" />
        <Item label="c" id="off" />
        <Hider isHidden={isBroken}>
          <Item label="d" />
        </Hider>
      </>
    );
    const overrides = [
      { slot: 'bar', id: 'moved', order: 1 },
      { slot: 'bar', id: 'off', enabled: false },
    ];
    const states = () => rowsOf('bar').map((row) => row.split(' | ').at(-1));
    const view = mount(page(false), { overrides });
    await act(async () => view.show(page(true)));
    expect(states()).toEqual([
      'shown, crashed',
      'shown, conditional',
      'shown, overridden',
      'disabled, overridden',
      'kept alive: its contributor is hidden',
    ]);
    await act(async () => view.show(page(false)));
    expect(states()).toEqual([
      'shown',
      'shown, conditional',
      'shown',
      'shown, overridden',
      'disabled, overridden',
    ]);
  },
);

test('it tells a missing anchor from a withdrawn one, and shows a `when` that throws', () => {
  const page = (when) => (
    <>
      <SlotInspector />
      <Slot name="bar" />
      <Item label="a" id="a" enabled={false} />
      <Item label="b" after="a" />
      <Item label="c" id="c" order={1} />
      <Item label="d" order={2} when={when} />
    </>
  );
  const overrides = [{ slot: 'bar', id: 'c', before: 'gone' }];
  const states = () => rowsOf('bar').map((row) => row.split(' | ').at(-1));
  const view = mount(page(Bomb), { overrides, onError() {} });
  expect(states()).toEqual([
    'shown, anchor withdrawn: after "a"',
    'shown, anchor missing: before "gone", overridden',
    'shown, `when` threw, conditional',
    'disabled',
  ]);
  view.show(page(() => true));
  expect(states()[2]).toBe('shown, conditional');
});

test('an anchor that is missing is no longer pointed out once a later override gives a place', () => {
  const overrides = [
    { slot: 'bar', id: 'a', before: 'gone' },
    { slot: 'bar', id: 'a', order: 5 },
  ];
  mount([<SlotInspector key="inspector" />, <Item key="a" id="a" label="a" />], { overrides });
  expect(rowsOf('bar')).toEqual(['1 | 5 | "a" | Item | shown, overridden']);
});

test('inheriting meta is not being overridden', () => {
  mount(
    <>
      <SlotInspector />
      <Item id="a" meta={{ title: 'A' }} />
      <Item id="a" priority={1} inheritMeta />
    </>,
  );
  expect(rowsOf('bar')[0]).toBe('1 | 0 | "a" | Item | shown');
});

test("a crashed plugin's error fallback is marked, until the plugin is back", () => {
  allowCaught(/boom/);
  let isBroken = true;
  const Plugin = () => (isBroken ? <Bomb /> : <Fill slot="bar" children="works" />);
  const fallback = ({ retry }) => <Fill slot="bar" children={<button onClick={retry} />} />;
  mountBar([
    <PluginBoundary key={1} name="p" errorFallback={fallback} children={<Plugin />} />,
    <SlotInspector key={2} />,
  ]);
  expect(rowsOf('bar')).toEqual([
    expect.stringMatching(/ p(: \w+)? \| shown, its plugin has crashed$/),
  ]);
  expect(rowsOf('bar')[0]).not.toContain('Fallback');
  isBroken = false;
  fireEvent.click(screen.getByRole('button'));
  expect(rowsOf('bar')).toEqual([expect.stringMatching(/shown$/)]);
});

test('what hides an id, and what it hides, have the order of that id', () => {
  mountBar([
    <Item key={1} id="a" order={5} label="a" />,
    <Item key={2} id="a" priority={1} label="b" />,
    <Fill key={3} slot="bar" id="a" priority={2} />,
    <SlotInspector key={4} />,
  ]);
  expect(rowsOf('bar').map((row) => row.split(' | ')[1])).toEqual(['5', '5', '5']);
});

test('inside a PluginBoundary, it sees the overrides of the registry that it is given', () => {
  const registry = createSlotRegistry();
  registry.add('bar', () => 'a', { id: 'a' });
  const inspector = <PluginBoundary name="p" children={<SlotInspector registry={registry} />} />;
  mountBar(inspector, {}, { registry, overrides: [{ slot: 'bar', id: 'a', order: 3 }] });
  expect(rowsOf('bar')).toEqual(['1 | 3 | "a" | registry.add | shown, overridden']);
});

test('it lists each slot that has an outlet, a reader or a contract, with what that offers', () => {
  const contracts = [
    defineContract('cards', { description: 'On the dashboard', formerNames: { widgets: true } }),
  ];
  const Reader = ({ slot }) => void useSlotEntries(slot);
  const page = (isRead) => (
    <>
      <SlotInspector />
      <Slot name="toolbar" props={{ doc: 1, user: 2 }} />
      <Item slot="commands" />
      {isRead && (
        <>
          <Reader slot="commands" />
          <Reader slot="routes" />
        </>
      )}
    </>
  );
  const view = mount(page(true), { contracts });
  expect(
    [...document.querySelectorAll('details')].map((each) => each.textContent.split('Place')[0]),
  ).toEqual([
    'cards no contributionOn the dashboardFormerly: widgets',
    'commands 1 of 1 shown',
    'routes no contribution',
    'toolbar no contributionProps: doc, user',
  ]);
  view.show(page(false));
  expect(view.text()).toContain('but no outlet renders them');
  expect(view.text()).not.toContain('routes');
});

test('it lists each plugin with its status, and no component of the library', async () => {
  allowCaught(/boom/);
  const { Gate, open } = createGate();
  const fallback = () => (
    <Fill slot="bar" children={() => <Fill slot="other" children="failed" />} />
  );
  const view = await act(async () =>
    mountBar(
      <>
        <SlotInspector />
        <PluginBoundary name="slow" children={<Gate />} />
        <PluginBoundary name="bad" errorFallback={fallback} children={<Bomb />} />
      </>,
    ),
  );
  const statuses = () => screen.getAllByRole('listitem').map((item) => item.textContent);
  expect(statuses()).toEqual(['bad crashed: boom', 'slow loading']);
  expect([...rowsOf('bar'), ...rowsOf('other')].map((row) => row.split(' | ')[3])).toEqual([
    'bad',
    'bad',
  ]);
  await act(open);
  expect(statuses()).toEqual(['bad crashed: boom', 'slow loaded']);
  expect(view.text()).not.toContain('NamedPlugin');
});

test("it rounds a saved layout's order", () => {
  mount(
    <>
      <SlotInspector />
      <Item order={90.99999999799999} />
    </>,
  );
  expect(rowsOf('bar')[0]).toMatch(/^1 \| ≈91 /);
});
