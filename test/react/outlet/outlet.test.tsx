import { fireEvent, screen } from '@testing-library/react';
import { createContext, useContext, useState } from 'react';
import { createSlotRegistry, Fill, Slot, SlotProvider, useSlotRegistry } from 'react-ordered-slots';
import { expect, test, vi } from 'vitest';
import { Item, mount, mountBar } from '../../support/components.js';

test('every table row is filled, each with its own props', () => {
  const view = mount(
    <>
      {[1, 2, 3].map((row) => (
        <Slot key={row} name="actions" props={{ row }} />
      ))}
      <Fill slot="actions">{({ row }) => `edit${row} `}</Fill>
    </>,
  );
  expect(view.text()).toBe('edit1 edit2 edit3 ');
});

test('contributions outlive outlets, so a remounted outlet is filled', () => {
  const page = (outletKey) => (
    <>
      <Item label="a" />
      {outletKey && <Slot key={outletKey} name="bar" />}
    </>
  );
  const view = mount(page());
  for (const [key, text] of [
    ['first', 'a'],
    ['second', 'a'],
    [undefined, ''],
    ['third', 'a'],
  ]) {
    view.show(page(key));
    expect(view.text()).toBe(text);
  }
});

test('an outlet can change its slot', () => {
  const page = (name, label) => (
    <>
      <Slot name={name} />
      <Item label="a" />
      {label && <Item label={label} slot="other" />}
    </>
  );
  const view = mount(page('bar'));
  view.show(page('other'));
  expect(view.text()).toBe('');
  view.show(page('other', 'b'));
  expect(view.text()).toBe('b');
});

test('with nothing to show, the outlet renders its fallback and does not call its child', () => {
  const children = vi.fn();
  const view = mountBar([<Item key="a" label="a" enabled={false} />, <Fill key="b" slot="bar" />], {
    fallback: 'none',
    children,
  });
  expect(view.text()).toBe('none');
  expect(children).not.toHaveBeenCalled();
});

test('a callback that returns null still counts against the fallback', () => {
  expect(mountBar(<Fill slot="bar">{() => null}</Fill>, { fallback: 'none' }).text()).toBe('');
});

test('the child function lays the entries out', () => {
  const children = (entries) =>
    entries.map(({ key, id, order, meta, element }) => (
      <p key={key}>
        {id}:{order}:{meta}:{element};
      </p>
    ));
  const view = mountBar(
    [<Item key="a" label="A" id="a" order={1} meta="m" />, <Item key="b" label="B" />],
    { children },
  );
  expect(view.text()).toBe(':0::B;a:1:m:A;');
});

test("content sees the outlet's context, and its events bubble there", () => {
  const Side = createContext('');
  const Shown = () => <button>{useContext(Side)}</button>;
  const onClick = vi.fn();
  const side = (name, content) => (
    <Side.Provider value={name}>
      <div onClick={() => onClick(name)}>{content}</div>
    </Side.Provider>
  );
  mount(
    <>
      {side('outlet', <Slot name="bar" />)}
      {side(
        'contributor',
        <Fill slot="bar">
          <Shown />
        </Fill>,
      )}
    </>,
  );
  fireEvent.click(screen.getByText('outlet'));
  expect(onClick.mock.calls).toEqual([['outlet']]);
});

test('nested providers are apart, unless they share a registry', () => {
  const Shared = ({ children }) => (
    <SlotProvider registry={useSlotRegistry()}>{children}</SlotProvider>
  );
  const view = mountBar(
    <>
      <SlotProvider>
        [<Slot name="bar" />]<Item label="apart" />
      </SlotProvider>
      <Shared>
        <Item label="shared" />
      </Shared>
    </>,
  );
  expect(view.text()).toBe('shared[apart]');
});

test('useSlotRegistry returns the very registry that was given', () => {
  const registry = createSlotRegistry();
  const Check = () => String(useSlotRegistry() === registry);
  expect(mount(<Check />, { registry }).text()).toBe('true');
});

test('slots may be named like the properties of an object', () => {
  const names = ['__proto__', 'constructor', ''];
  const view = mount(
    names.map((name, index) => (
      <Item key={index} slot={name} label={index}>
        <Slot name={name} />
      </Item>
    )),
  );
  expect(view.text()).toBe('012');
});

test("an element that a layout has held on to still gets the outlet's new props", () => {
  const Holder = ({ entries }) => useState(entries)[0][0].element;
  const page = (n) => (
    <>
      <Slot name="bar" props={{ n }} children={(entries) => <Holder entries={entries} />} />
      <Fill slot="bar">{(props) => props.n}</Fill>
    </>
  );
  const view = mount(page(1));
  for (const n of [2, 3]) view.show(page(n));
  expect(view.text()).toBe('3');
});
