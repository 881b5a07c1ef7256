import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowConsole } from '../../support/console.js';
import { openLayout } from '../../support/layout.js';
import format1 from './format-1.json';

const IDS = [...'abcdef'];
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const anyId = fc.constantFrom(...IDS);
const anyAnchor = maybe(fc.tuple(fc.constantFrom('before', 'after'), anyId)).map((pair) =>
  pair ? { [pair[0]]: pair[1] } : {},
);
const anyPlace = fc
  .tuple(maybe(fc.constantFrom(-Infinity, -1, 0, 10, 10, 20, 1000, Infinity)), anyAnchor)
  .map(([order, anchor]) => ({ order, ...anchor }));

/** One plugin for each id, and one more that replaces one of them. */
const anyPlugins = fc
  .tuple(fc.array(anyPlace, { minLength: 7, maxLength: 7 }), anyId)
  .map(([places, replaced]) =>
    places.map((place, index) => ({ ...place, id: IDS[index] ?? replaced, priority: index })),
  );

const anyRow = fc
  .tuple(
    anyId,
    maybe(fc.integer({ min: -1, max: 30 })),
    anyAnchor,
    maybe(fc.boolean()),
    maybe(fc.constant({ title: 'kept' })),
  )
  .map(([id, order, anchor, enabled, meta]) =>
    JSON.parse(JSON.stringify({ slot: 'bar', id, order, ...anchor, enabled, meta })),
  );
const anyStart = fc.oneof(fc.constantFrom([], format1), fc.array(anyRow, { maxLength: 8 }));

const anyEdit = fc.record({
  away: fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 2 }),
  pick: fc.nat(),
  to: fc.oneof({ arbitrary: fc.integer({ min: -1, max: 6 }), weight: 3 }, fc.boolean()),
});

function read(plugins, overrides) {
  const { layout, ids, shown, close } = openLayout(plugins, overrides);
  close();
  return { entries: layout.entries, ids, shown };
}

test('any edits, with plugins that come and go, show what was asked for and keep the rest', () => {
  allowConsole(/form a cycle/);
  const property = (plugins, start, edits) => {
    let overrides = start;
    for (const { away, pick, to } of edits) {
      const present = plugins.filter((_, index) => !away.includes(index));
      const opened = openLayout(present, overrides);
      const { layout, ids } = opened;
      const id = ids[pick % ids.length];
      const isMove = typeof to === 'number';
      opened.save(isMove ? layout.move(id, to) : layout.setHidden(id, to));
      opened.close();
      const next = opened.overrides;

      // After JSON, the slot shows exactly what was asked for.
      const expected = layout.entries.map((each) => ({
        id: each.id,
        meta: each.meta,
        hidden: each.id === id && !isMove ? to : each.hidden,
      }));
      if (isMove) expected.splice(Math.max(to, 0), 0, ...expected.splice(ids.indexOf(id), 1));
      expect(opened.layout.entries).toMatchObject(expected);
      expect(opened.shown).toEqual(expected.filter(({ hidden }) => !hidden).map((each) => each.id));

      // A move lasts without any one plugin, and when they mount in another order.
      for (const absent of isMove ? present : []) {
        const rest = present.filter((each) => each !== absent).reverse();
        expect(read(rest, next).ids).toEqual(
          opened.ids.filter((each) => rest.some((plugin) => plugin.id === each)),
        );
      }

      // Other rows are kept, and an id gains a row only if it had none.
      const others = (rows) => rows.filter((row) => row.slot !== 'bar' || !ids.includes(row.id));
      expect(others(next)).toEqual(others(overrides));
      for (const each of ids) {
        const count = (rows) => rows.filter((row) => row.id === each).length;
        expect(count(next)).toBeLessThanOrEqual(Math.max(count(overrides), 1));
      }
      overrides = next;
    }
  };
  fc.assert(
    fc.property(anyPlugins, anyStart, fc.array(anyEdit, { minLength: 1, maxLength: 4 }), property),
    { numRuns: Number(process.env.RUNS ?? 60) },
  );
});

const anyStep = fc.oneof(
  { weight: 6, arbitrary: anyEdit.map(({ pick, to }) => ({ pick, to })) },
  { weight: 1, arbitrary: fc.constant({ isReset: true }) },
);
const anySession = fc.record({
  away: fc.subarray([0, 1, 2, 3, 4, 5, 6], { maxLength: 2 }),
  steps: fc.array(anyStep, { minLength: 1, maxLength: 3 }),
});
/** Where each entry without an id mounts among the plugins, and its order. */
const anySeparators = fc.array(
  fc.tuple(fc.nat(7), fc.constantFrom(undefined, undefined, 10, -Infinity, Infinity)),
  { maxLength: 4 },
);

test('with defaults, entries without an id and plugins that are away, `edit` is its steps in turn', () => {
  allowConsole(/form a cycle/);
  const property = (plugins, allTie, separators, defaults, sessions) => {
    const contributions = plugins.map((each) =>
      allTie ? { id: each.id, priority: each.priority } : each,
    );
    separators.forEach(([index, order], number) =>
      contributions.splice(index, 0, { order, meta: number }),
    );
    const open = (present, overrides) => openLayout(present, overrides, undefined, defaults);
    const namesOf = ({ entries }) => entries.map(({ id, meta }) => id ?? meta);
    let overrides = [];

    for (const { away, steps } of sessions) {
      const present = contributions.filter(({ priority }) => !away.includes(priority));
      const opened = open(present, overrides);
      const calls = [];
      for (const { pick, to, isReset } of steps) {
        const { ids, layout } = opened;
        const [before, id] = [namesOf(opened), ids[pick % ids.length]];
        const isMove = typeof to === 'number';
        const [name, ...args] = isReset ? ['reset'] : [isMove ? 'move' : 'setHidden', id, to];
        calls.push((draft) => draft[name](...args));
        opened.save(layout[name](...args));
        if (isReset) {
          expect(opened.overrides).toEqual([]);
          continue;
        }

        // Nothing else has moved or been hidden, whether it has an id or not.
        const others = (names) => names.filter((each) => each !== id);
        expect(others(namesOf(opened))).toEqual(others(before));
        if (!isMove) {
          expect(opened.shown.includes(id)).toBe(!to);
          continue;
        }
        expect(opened.ids.indexOf(id)).toBe(Math.min(Math.max(to, 0), ids.length - 1));
        if (ids.indexOf(id) === to) expect(namesOf(opened)).toEqual(before);

        // No order ties, and the move lasts in another mount order and without any one entry.
        const stored = opened.overrides.flatMap(({ order }) => order ?? []);
        expect(new Set(stored).size).toBe(stored.length);
        for (const absent of present) {
          const rest = open(present.filter((each) => each !== absent).reverse(), opened.overrides);
          rest.close();
          expect(rest.ids).toEqual(opened.ids.filter((each) => rest.ids.includes(each)));
        }
      }
      opened.close();

      const atOnce = open(present, overrides);
      overrides = opened.overrides;
      expect(atOnce.layout.edit((draft) => calls.forEach((call) => call(draft)))).toEqual(
        overrides,
      );
      atOnce.close();
      expect(overrides.filter((row) => 'meta' in row)).toEqual([]);
      expect(overrides.length).toBeLessThanOrEqual(IDS.length);
    }
  };
  const anySessions = fc.array(anySession, { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      anyPlugins,
      fc.boolean(),
      anySeparators,
      fc.array(anyRow, { maxLength: 4 }),
      anySessions,
      property,
    ),
    {
      numRuns: Number(process.env.RUNS ?? 60),
    },
  );
});

test('a plugin that is installed later lands among the unmoved entries as it would with no edits', () => {
  allowConsole(/form a cycle/);
  const anyMoves = fc.array(fc.tuple(anyId, fc.nat(5)), { minLength: 1, maxLength: 4 });
  const anyLater = fc.oneof(
    fc.record({ order: fc.constantFrom(-5, 0, 5, 10, 10.5, 15, 20, 1e6, Infinity) }),
    fc.record({ after: anyId }),
    fc.record({ before: anyId }),
  );
  const property = (plugins, moves, later) => {
    const opened = openLayout(plugins);
    for (const [id, index] of moves) opened.save(opened.layout.move(id, index));
    opened.install({ id: 'new', ...later });
    opened.close();

    const { ids } = opened;
    const unmoved = (all) => all.filter((id) => !moves.some(([moved]) => moved === id));
    if (later.after) {
      expect(ids[ids.indexOf(later.after) + 1]).toBe('new');
    } else if (later.before) {
      expect(ids[ids.indexOf(later.before) - 1]).toBe('new');
    } else {
      // With no edits it comes between no entry and that entry's anchor, so this checks that too.
      expect(unmoved(ids)).toEqual(unmoved(read([...plugins, { id: 'new', ...later }], []).ids));
    }
  };
  fc.assert(fc.property(anyPlugins, anyMoves, anyLater, property), {
    numRuns: Number(process.env.RUNS ?? 150),
  });
});

test.each([10, 0, 1.7e12, Infinity])('a thousand moves into one gap at %d still work', (order) => {
  const opened = openLayout([
    { id: 'first', order: -10 },
    ...[...'abc'].map((id) => ({ id, order })),
  ]);
  for (let turn = 0; turn < 1000; turn++) {
    const [first, a, b, c] = opened.ids;
    opened.save(opened.layout.move(c, 2));
    expect(opened.ids).toEqual([first, a, c, b]);
  }
  opened.install({ id: 'later', order: -5 });
  expect([opened.ids.slice(0, 3), opened.overrides.length]).toEqual([['first', 'later', 'a'], 4]);
});
