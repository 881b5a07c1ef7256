import { Toggle } from 'radix-ui';
import { useEffect, useMemo } from 'react';
import { createPluginRegistry, useSlotRegistry } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { Item, mountBar } from '../support/components.js';
import { allowConsole } from '../support/console.js';

const items = (...options) => options.map((each, key) => <Item key={key} label={key} {...each} />);

test.each([
  [1, (element) => element],
  [0, (element) => <button>{element}</button>],
])("`asChild` around an entry's element gets %i warnings", (count, wrap) => {
  const warnings = allowConsole(
    /Slot "bar": an entry's `element` was given props \(.*onClick.*Put an element of your own around it/,
  );
  const children = (entries) =>
    entries.map(({ key, element }) => <Toggle.Root key={key} asChild children={wrap(element)} />);
  mountBar(items({}, {}), { children });
  expect(warnings()).toHaveLength(count);
});

test.each(['before', 'after'])(
  'a list of ids as `%s` gets one warning, and an id that is a list gets none',
  (side) => {
    const warnings = allowConsole(/Slot "bar": `before` or `after` is a list.*Pass one id/);
    mountBar(
      items({ id: 'a' }, { id: ['b', 'a'] }, { [side]: ['b', 'a'] }, { [side]: ['away', 1] }),
    );
    expect(warnings()).toHaveLength(0);
    mountBar(items({ id: 'a' }, { id: 'b' }, { [side]: ['b', 'a'] })).show(
      items({ id: 'a' }, { [side]: ['a'] }),
    );
    expect(warnings()).toHaveLength(1);
  },
);

test.each([
  ['useMemo', '', 1],
  ['the effect', 'ab', 0],
])(
  'under StrictMode, a plugin registry from %s shows "%s", with %i warnings',
  (place, text, count) => {
    const warnings = allowConsole(
      /plugin "p" ignores `add`.*Call createPluginRegistry in that effect/,
    );
    function Plugin() {
      const registry = useSlotRegistry();
      const memoised = useMemo(() => createPluginRegistry(registry, 'p'), [registry]);
      useEffect(() => {
        const own = place === 'useMemo' ? memoised : createPluginRegistry(registry, 'p');
        for (const label of 'ab') own.add('bar', () => label);
        return own.dispose;
      }, [registry, memoised]);
    }
    expect([mountBar(<Plugin />).text(), warnings().length]).toEqual([text, count]);
  },
);
