import { act, fireEvent, render, screen } from '@testing-library/react';
import { createContext, useContext, useEffect, useState } from 'react';
import * as library from 'react-ordered-slots';
import * as devtools from 'react-ordered-slots/devtools';
import { describe, expect, test, vi } from 'vitest';
import { Bomb, Counter } from '../support/components.js';
import { allowCaught } from '../support/console.js';
import { createGate } from '../support/gate.js';
import * as release from '../support/release.js';

const current = { ...library, ...devtools };
const Theme = createContext('none');
const ShowsTheme = () => useContext(Theme);

describe.each([
  ['a plugin of 0.3.0 under this host', current, release],
  ['this plugin under a host of 0.3.0', release, current],
])('%s', (_, host, plugin) => {
  const page = (children, props = {}, outlet = {}) => (
    <host.SlotProvider {...props}>
      <host.Slot name="bar" {...outlet} />
      <host.Fill slot="bar" id="own" order={1} children="own" />
      <host.PluginBoundary name="p">{children}</host.PluginBoundary>
    </host.SlotProvider>
  );
  const text = (...args) => render(page(...args)).container.textContent;

  test.each(['Fill', 'ContextFill', 'PortalFill'])(
    'wraps with %s, follows the props and keeps state',
    (kind) => {
      const Kind = plugin[kind];
      const wrap = ({ n }, { replaced }) => (
        <>
          <Counter />({n} {replaced})
        </>
      );
      const withProps = (n) =>
        page(<Kind slot="bar" id="own" priority={1} children={wrap} />, {}, { props: { n } });
      const view = render(withProps(1));
      fireEvent.click(screen.getByRole('button'));
      view.rerender(withProps(2));
      expect(view.container.textContent).toBe('1(2 own)');
    },
  );

  test('carries a context', () => {
    const fill = <plugin.ContextFill slot="bar" children={<ShowsTheme />} />;
    expect(text(<Theme.Provider value="dark">{fill}</Theme.Provider>)).toBe('darkown');
  });

  test('reads, adds to the registry under its name, and sees the outlet', () => {
    function Plugin() {
      const registry = plugin.useSlotRegistry();
      useEffect(() => registry.add('bar', () => 'added ').remove, [registry]);
      return ` ${plugin.useSlotEntries('bar').map((entry) => entry.plugin)} ${plugin.useHasOutlet('bar')}`;
    }
    expect(text(<Plugin />)).toBe('added own p, true');
  });

  test("comes to rest in a cycle of inline functions with the host's reader", () => {
    function Crossed({ copy, reads, gives }) {
      copy.useSlot(gives, () => null, { meta: () => gives });
      return copy.useSlotEntries(reads)[0]?.meta();
    }
    const cycle = [
      <Crossed key={1} copy={host} reads="a" gives="b" />,
      <Crossed key={2} copy={plugin} reads="b" gives="a" />,
    ];
    expect(text(cycle)).toBe('ownab');
  });

  test('has scopes and outlets of its own', () => {
    const scope = (
      <plugin.SlotScope slots={['bar']}>
        [<plugin.Slot name="bar" />]<host.Fill slot="bar" children="private" />
      </plugin.SlotScope>
    );
    expect(text(scope)).toBe('own[private]');
  });

  test('edits the layout', () => {
    let layout;
    const Editor = () => void (layout = plugin.useSlotLayout('bar'));
    const children = [
      <Editor key="editor" />,
      <plugin.Fill key="fill" slot="bar" id="p" children="p" />,
    ];
    const view = render(page(children, { overrides: [] }));
    view.rerender(page(children, { overrides: layout.move('own', 0) }));
    expect(view.container.textContent).toBe('ownp');
    view.rerender(page(children, { overrides: layout.setHidden('own', true) }));
    expect(view.container.textContent).toBe('p');
  });

  test('has a boundary of its own, which both inspectors know of', () => {
    allowCaught(/boom/);
    const onError = vi.fn();
    const crashed = <plugin.Fill slot="bar" children="failed" />;
    const shown = text(
      <>
        <plugin.PluginBoundary name="inner" errorFallback={crashed} children={<Bomb />} />
        <plugin.SlotInspector />
        <host.SlotInspector />
      </>,
      { onError },
    );
    expect(shown.match(/its plugin has crashed/g)).toHaveLength(2);
    expect(onError.mock.calls.map(([, info]) => info.plugin)).toEqual(['inner']);
  });

  test('gives its registry to the provider', () => {
    const registry = plugin.createSlotRegistry();
    const forPlugin = host.createPluginRegistry(registry, 'code');
    forPlugin.add('bar', () => 'r', { after: 'own' });
    const view = render(page(null, { registry }));
    expect(view.container.textContent).toBe('ownr');
    act(forPlugin.dispose);
    expect(view.container.textContent).toBe('own');
  });
});

test.each([
  ['this', current],
  ['its own', release],
])('usePluginsReady of 0.3.0 waits for this boundary, under %s provider', async (_, host) => {
  const { Gate, open } = createGate();
  const Ready = () => String(release.usePluginsReady());
  const page = (
    <host.SlotProvider>
      <Ready />
      <current.PluginBoundary name="p" children={<Gate />} />
    </host.SlotProvider>
  );
  const { container } = await act(async () => render(page));
  expect(container.textContent).toBe('false');
  await act(open);
  expect(container.textContent).toBe('true');
});

test("a plugin of 0.3.0 gets this host's long chains", () => {
  function Stepper() {
    const count = release.useSlotEntries('bar').length;
    const [wanted, setWanted] = useState(0);
    if (count === wanted && wanted < 70) setWanted(wanted + 1);
    return [
      count,
      ...Array.from({ length: wanted }, (_, key) => (
        <release.Fill key={key} slot="bar" children="." />
      )),
    ];
  }
  expect(render(<current.SlotProvider children={<Stepper />} />).container.textContent).toBe('70');
});
