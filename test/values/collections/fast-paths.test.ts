import fc from 'fast-check';
import {
  dedupe,
  equalBy,
  identity,
  naturalOrder,
  reversed,
  SortedSet,
  structural,
} from 'react-ordered-slots/core';
import { expect, test } from 'vitest';

/** The same comparer, as one that the library does not recognise. */
const disguised = (comparer) => ({ ...comparer });

test.each([
  ['structural', structural],
  ['identity', identity],
])('dedupe by %s keys of any type gives what a custom comparer does', (_, comparer) => {
  const shared = [{}, () => {}, Symbol('key')];
  const anyKey = fc.oneof(
    fc.constantFrom(0, -0, NaN, 0n, '0', '', null, undefined, false, ...shared),
    fc.array(fc.nat(1), { maxLength: 1 }),
  );
  fc.assert(
    fc.property(
      fc.array(anyKey, { size: 'medium' }),
      fc.constantFrom('first', 'last'),
      (keys, keep) => {
        const rows = keys.map((key, index) => ({ key, index }));
        const byKey = equalBy((row) => row.key, comparer);
        for (const [items, each] of [
          [rows, byKey],
          [keys, comparer],
        ]) {
          expect(dedupe(items, { comparer: each, keep })).toEqual(
            dedupe(items, { comparer: disguised(each), keep }),
          );
        }
      },
    ),
  );
});

test('reversed(naturalOrder) sorts as a custom comparator does, and a refused score changes nothing', () => {
  const anyScore = fc.constantFrom(-Infinity, -1, -0, 0, 0.5, 1, 1n, Infinity, 'refused');
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(200), anyScore), { size: 'large' }), (steps) => {
      const [fast, plain] = [reversed(naturalOrder), (a, b) => naturalOrder(b, a)].map(
        (compare) => {
          const set = new SortedSet([[-1, 0]], { compare });
          for (const [member, score] of steps) {
            if (score === 'refused') expect(() => set.set(member, score)).toThrow('cannot compare');
            else set.set(member, score);
          }
          return [...set];
        },
      );
      expect(fast).toEqual(plain);
    }),
    { numRuns: 20 },
  );
});
