import { Fill } from 'react-ordered-slots';
import { createSlotRegistry } from 'react-ordered-slots/core';
import { expect, test } from 'vitest';
import { ALL_KINDS, mountBar } from '../../support/components.js';

test.each(ALL_KINDS)(
  'a wrapper keeps the title of the tab that it wraps, as that changes (%s)',
  (_, Kind) => {
    const children = ([{ meta }]) => `${meta.title} ${meta.badge}`;
    const page = (title, inheritMeta) => (
      <>
        <Fill slot="bar" id="tab" meta={{ title, badge: 0 }} children="page" />
        <Kind
          slot="bar"
          id="tab"
          priority={1}
          inheritMeta={inheritMeta}
          meta={{ badge: 3 }}
          children="x"
        />
      </>
    );
    const view = mountBar(page('Inbox', true), { children });
    expect(view.text()).toBe('Inbox 3');
    view.show(page('Mail', true));
    expect(view.text()).toBe('Mail 3');
    view.show(page('Mail', false));
    expect(view.text()).toBe('undefined 3');
  },
);

const inheriting = (meta) => ({ meta, inheritMeta: true });

test.each([
  ['nothing to replace', [inheriting({ a: 1 })], { a: 1 }],
  ['no meta of its own', [inheriting(), { meta: 'title' }], 'title'],
  ['a meta that is not an object', [inheriting(null), { meta: { a: 1 } }], null],
  ['nested objects', [inheriting({ a: { b: 1 } }), { meta: { a: { c: 1 } } }], { a: { b: 1 } }],
  [
    'a chain',
    [inheriting({ a: 1 }), inheriting({ b: 1 }), { meta: { a: 0, c: 1 } }],
    { a: 1, b: 1, c: 1 },
  ],
  [
    'a chain that breaks',
    [inheriting({ a: 1 }), { meta: { b: 1 } }, { meta: { c: 1 } }],
    { a: 1, b: 1 },
  ],
  ['a disabled one below', [inheriting({ a: 1 }), { meta: { b: 1 }, enabled: false }], { a: 1 }],
])('with %s', (_, members, expected) => {
  const registry = createSlotRegistry();
  for (const options of members) registry.add('bar', () => null, { id: 'x', ...options });
  expect(registry.entries('bar')[0].meta).toEqual(expected);
});
