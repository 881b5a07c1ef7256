import { act, render } from '@testing-library/react';
import { Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import * as library from 'react-ordered-slots';
import { describe, expect, test } from 'vitest';
import { visibleText } from './support/components.js';
import { allowConsole } from './support/console.js';
import { copyFor } from './support/copies.js';
import { createGate } from './support/gate.js';

const { createSlotProvider, Fill, Slot } = library;
const fill = (id, options = {}) => <Fill key={id} slot="bar" id={id} children={id} {...options} />;

/** Shows one list of contributors and then another, and gives the outlet's text and its nodes. */
async function showInTurn(Provider, providerProps, outletProps, ...lists) {
  const page = (list) => (
    <Provider {...providerProps}>
      <Slot name="bar" {...outletProps} />
      {list}
    </Provider>
  );
  const view = render(page(lists[0]));
  await act(async () => view.rerender(page(lists[1])));
  return view.container;
}

/** For each feature, its option and a check of whether that has had its effect. */
const FEATURES = {
  overridesFeature: [
    'defaultOverrides',
    async (Provider) => {
      const defaultOverrides = [{ slot: 'bar', id: 'a', enabled: false }];
      return (
        (await showInTurn(Provider, { defaultOverrides }, {}, [], [fill('a'), fill('b')]))
          .textContent === 'b'
      );
    },
  ],
  treeOrderFeature: [
    'ties',
    async (Provider) =>
      (await showInTurn(Provider, { ties: 'tree' }, {}, [fill('b')], [fill('a'), fill('b')]))
        .textContent === 'ab',
  ],
  transitionsFeature: [
    'transition',
    async (Provider) => {
      const { Gate } = createGate();
      const loading = fill('b', { children: <Gate /> });
      return (
        visibleText(
          await showInTurn(Provider, {}, { transition: true }, [fill('a')], [loading]),
        ) === 'a'
      );
    },
  ],
  keepAliveFeature: [
    'keepAlive',
    async (Provider) => {
      const { Gate } = createGate();
      const page = (isHidden) => (
        <Suspense>
          {fill('a', { children: <b /> })}
          {isHidden && <Gate />}
        </Suspense>
      );
      return !!(
        await showInTurn(Provider, {}, { keepAlive: true }, page(false), page(true))
      ).querySelector('b');
    },
  ],
  serverFeature: [
    'ssr',
    async (_, names) => {
      // React warns when two of its renderers provide one context.
      const server = await copyFor('string beside a DOM');
      const Provider = server.createSlotProvider(names.map((name) => server[name]));
      const page = (
        <Provider ssr="sync">
          <server.Slot name="bar" />
          <server.Fill slot="bar" children={<b />} />
        </Provider>
      );
      return renderToString(page).includes('<b>');
    },
  ],
};
const NAMES = Object.keys(FEATURES);
const SETS = Array.from({ length: 32 }, (_, bits) => [
  NAMES.filter((_, index) => bits & (1 << index)),
]);

describe.each(SETS)('with %j', (names) => {
  test.each([
    ['in order', names],
    ['backwards and twice', [...names, ...names].reverse()],
  ])(
    'listed %s, those work, and each other option gets a warning that names its feature',
    async (_, listed) => {
      const warnings = allowConsole(/This provider ignores/);
      // A server render with a `window` warns of that on React 18.
      allowConsole(/useLayoutEffect does nothing on the server/);
      const Provider = createSlotProvider(listed.map((name) => library[name]));
      const working = [];
      for (const [name, [, check]] of Object.entries(FEATURES))
        if (await check(Provider, listed)) working.push(name);
      expect(working).toEqual(names);
      expect(warnings()).toEqual(
        NAMES.filter((name) => !names.includes(name)).map((name) =>
          expect.stringContaining(
            `\`${FEATURES[name][0]}\`. Use <SlotProvider>, or add ${name} to`,
          ),
        ),
      );
      const hidden = [fill('a', { when: () => false }), fill('b')];
      expect((await showInTurn(Provider, {}, {}, [], hidden)).textContent).toBe('b');
    },
  );
});

test.each([
  [undefined, '`features` is of type undefined. Pass a list.'],
  [library.serverFeature, '`features` is of type object. Pass a list.'],
  [[library.serverFeature, undefined], '`features[1]` is of type undefined. Pass a feature'],
  [['overridesFeature'], '`features[0]` is of type string. Pass a feature'],
  [
    [{ ...library.serverFeature }],
    '`features[0]` is of type object. Pass a feature from the same copy',
  ],
])('what is not a list of features is refused (%#)', (features, message) => {
  expect(() => createSlotProvider(features)).toThrow(`createSlotProvider: ${message}`);
});
