import { render } from '@testing-library/react';
import { BasicSlotProvider, Slot } from 'react-ordered-slots';
import * as universal from 'react-ordered-slots/universal';
import { expect, test } from 'vitest';
import { Item } from './support/components.js';
import { allowConsole } from './support/console.js';

function show(providerProps, outletProps) {
  const page = (labels) => (
    <BasicSlotProvider {...providerProps}>
      <Slot name="bar" {...outletProps} />
      <Slot name="empty" {...outletProps} />
      {[...labels].map((label) => (
        <Item key={label} label={label} id={label} />
      ))}
    </BasicSlotProvider>
  );
  const view = render(page('b'));
  view.rerender(page('ab'));
  return view.container.textContent;
}

test.each([
  ['ties', { ties: 'tree' }, {}],
  ['overrides', { overrides: [{ slot: 'bar', id: 'a', enabled: false }] }, {}],
  ['ssr', { ssr: 'sync' }, {}],
  ['keepAlive', {}, { keepAlive: true }],
  ['transition', {}, { transition: true }],
  ['waitFor', {}, { waitFor: 0 }],
])('BasicSlotProvider ignores `%s`, with one warning', (option, providerProps, outletProps) => {
  const warnings = allowConsole(new RegExp(`ignores .*\`${option}\`. Use <SlotProvider>`));
  expect(show(providerProps, outletProps)).toBe('ba');
  expect(warnings()).toHaveLength(1);
});

test('it does not warn of options that are off', () => {
  const off = { ties: 'arrival', overrides: null, ssr: false };
  expect(show(off, { keepAlive: false, transition: false })).toBe('ba');
});

test('/universal has it too', () => {
  expect(universal.BasicSlotProvider).toBe(BasicSlotProvider);
});
