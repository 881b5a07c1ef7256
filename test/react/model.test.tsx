import fc from 'fast-check';
import { useState } from 'react';
import { createSlotRegistry, useSlot } from 'react-ordered-slots';
import { expect, test } from 'vitest';
import { mountBar } from '../support/components.js';
import { allowConsole } from '../support/console.js';
import { anyOptions, shownOf } from '../support/slot-model.js';

/** Shows whose state it holds, so that state which leaks to another contribution is seen. */
function Content({ name, version }) {
  const [bornAs] = useState(name);
  return <i data-name={name}>{`${bornAs}v${version}`}</i>;
}

function Contributor({ name, version, hides, ...options }) {
  useSlot('bar', hides ? null : () => <Content name={name} version={version} />, options);
  return null;
}

const anyStep = fc.record({
  kind: fc.constantFrom('mount', 'mount', 'unmount', 'update', 'change', 'move'),
  at: fc.nat(),
  options: anyOptions,
});

test('random mounts, unmounts, updates and reorders match a naive model', () => {
  allowConsole(/form a cycle/);
  const anyCommits = fc.array(fc.array(anyStep, { minLength: 1, maxLength: 5 }), {
    maxLength: 20,
    size: 'max',
  });
  fc.assert(
    fc.property(anyCommits, (commits) => {
      const registry = createSlotRegistry();
      const view = mountBar(null, {}, { registry });
      const tree = [];
      let arrivals = [];
      let names = 0;
      let nodes = new Map();

      for (const steps of commits) {
        for (const { kind, at, options } of steps) {
          const index = at % tree.length;
          if (kind === 'mount')
            tree.splice(at % (tree.length + 1), 0, { name: names++, version: 0, ...options });
          else if (!tree.length) continue;
          else if (kind === 'unmount') tree.splice(index, 1);
          else if (kind === 'update')
            tree[index] = { ...tree[index], version: tree[index].version + 1 };
          else if (kind === 'change')
            tree[index] = { name: tree[index].name, version: 0, ...options };
          else tree.unshift(...tree.splice(index, 1));
        }
        view.show(tree.map((each) => <Contributor key={each.name} {...each} />));

        arrivals = [...new Set([...arrivals, ...tree.map((each) => each.name)])];
        const expected = shownOf(
          arrivals.flatMap((name) => tree.filter((each) => each.name === name)),
        );
        const shown = [...view.container.children];
        expect(shown.map((node) => node.textContent)).toEqual(
          expected.map((each) => `${each.name}v${each.version}`),
        );
        for (const node of shown) expect(node).toBe(nodes.get(node.dataset.name) ?? node);
        nodes = new Map(shown.map((node) => [node.dataset.name, node]));
      }
      view.unmount();
      expect(registry.slots()).toEqual([]);
    }),
    { numRuns: 150 },
  );
});
