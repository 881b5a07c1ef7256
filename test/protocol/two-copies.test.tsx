import { fireEvent, render, screen } from '@testing-library/react';
import * as host from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { expect, test, vi } from 'vitest';
import { Counter, mount, mountBar } from '../support/components.js';

vi.resetModules();
const plugin = await import('react-ordered-slots');

const text = (element) => render(element).container.textContent;

test("one copy's components and hooks work under the other's provider", () => {
  expect(plugin.Fill).not.toBe(host.Fill);
  const Count = () => plugin.useSlotEntries('bar').length;
  const view = mountBar(
    <>
      |<plugin.Slot name="bar" />|<Count />
      <plugin.Fill slot="bar">a</plugin.Fill>
      <host.Fill slot="bar">b</host.Fill>
    </>,
    {},
    { ties: 'tree' },
  );
  expect(view.text()).toBe('ab|ab|2');
});

test("a PortalFill wraps content in the other copy's outlet, and follows its props", () => {
  const page = (n) => (
    <>
      <host.Slot name="bar" props={{ n }} />
      <host.Fill slot="bar" id="x">
        <Counter />
      </host.Fill>
      <plugin.PortalFill slot="bar" id="x" priority={1}>
        {(props, { replaced }) => (
          <>
            {props.n}:{replaced}
          </>
        )}
      </plugin.PortalFill>
    </>
  );
  const view = mount(page(7));
  fireEvent.click(screen.getByRole('button'));
  view.show(page(8));
  expect(view.text()).toBe('8:1');
});

test('the nearest provider wins, whichever copy it is from', () => {
  const inner = (
    <plugin.SlotProvider>
      [<plugin.Slot name="bar" />]<host.Fill slot="bar">in</host.Fill>
    </plugin.SlotProvider>
  );
  expect(mountBar(inner).text()).toBe('[in]');
});

test('two copies share a registry', () => {
  const registry = plugin.createSlotRegistry();
  registry.add('bar', () => 'r');
  const page = ({ SlotProvider, Slot, Fill }, label) => (
    <SlotProvider registry={registry}>
      <Slot name="bar" />
      <Fill slot="bar">{label}</Fill>
    </SlotProvider>
  );
  expect(text(page(host, 'h'))).toBe('rh');
  expect(text(page(plugin, 'p'))).toBe('rhp');
});

test("the inspector finds the other copy's provider", () => {
  const page = (
    <plugin.SlotProvider>
      <SlotInspector />
      <plugin.Fill slot="bar">a</plugin.Fill>
    </plugin.SlotProvider>
  );
  expect(text(page)).toContain('bar 1 of 1 shown');
});
