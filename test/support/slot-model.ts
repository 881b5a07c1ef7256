import fc from 'fast-check';

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const id = fc.constantFrom(0, '', 'a', 'b', 'c');

export const anyOptions = fc
  .record({
    order: maybe(fc.constantFrom(-Infinity, -1, 0, 1, Infinity)),
    enabled: fc.constantFrom(true, true, true, true, true, false),
    id: maybe(id, 3),
    priority: maybe(fc.integer({ min: -1, max: 1 })),
    hides: fc.constantFrom(false, false, false, false, true),
    anchor: maybe(fc.tuple(fc.constantFrom('before', 'after'), id)),
  })
  .map(({ anchor, ...options }) => (anchor ? { ...options, [anchor[0]]: anchor[1] } : options));

/** As a database gives it back: any field may be there, and `null`. "gone" is never contributed. */
const anchorId = fc.oneof({ arbitrary: id, weight: 4 }, fc.constantFrom('gone', null));
const orNull = (arbitrary) => fc.oneof(fc.constantFrom(undefined, null), arbitrary);
const anyAnchor = fc.oneof(
  fc.constantFrom({}, { before: null, after: null }),
  fc.record({ before: anchorId, after: fc.constantFrom(undefined, null) }),
  fc.record({ after: anchorId, before: fc.constantFrom(undefined, null) }),
);

export const anyOverrides = fc.array(
  fc
    .tuple(id, orNull(fc.boolean()), orNull(fc.integer({ min: -1, max: 1 })), anyAnchor)
    .map(([target, enabled, order, anchor]) => ({
      slot: 'bar',
      id: target,
      enabled,
      order,
      meta: null,
      ...anchor,
    })),
  { maxLength: 4 },
);

const namesAPlace = (each) => (each.order ?? each.before ?? each.after) !== undefined;
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** No contribution here has the id `null`, so a lone `null` anchor is as good as none. */
const withoutNulls = (override) =>
  Object.fromEntries(Object.entries(override).filter(([, value]) => value !== null));

/** The rules, written naively: from contributions in order of arrival to those that are shown. */
export function shownOf(contributions, storedOverrides = []) {
  const overrides = storedOverrides.map(withoutNulls);
  const lastOverride = (each, test) =>
    overrides.findLast((other) => other.id === each.id && test(other));
  const exists = (target) => target !== undefined && contributions.some(({ id }) => id === target);
  const givesAPlace = ({ order, before, after }) => order !== undefined || exists(before ?? after);

  // Disabled contributions count only for an id that has no other.
  const membersOf = (each) => {
    const all = contributions.filter(
      (other) => other === each || (each.id !== undefined && other.id === each.id),
    );
    const enabled = all.filter((other) => other.enabled !== false);
    return enabled.length > 0 ? enabled : all;
  };
  const groups = contributions
    .filter((each) => membersOf(each)[0] === each)
    .map((earliest) => {
      const members = membersOf(earliest).sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
      const place = lastOverride(earliest, givesAPlace) ?? members.find(namesAPlace);
      const isWithdrawn =
        earliest.enabled === false ||
        lastOverride(earliest, (other) => other.enabled !== undefined)?.enabled === false;
      return { winner: members[0], place: place ?? {}, isWithdrawn };
    })
    .sort((a, b) => ascending(a.place.order ?? 0, b.place.order ?? 0));

  const anchorOf = (group) => {
    const target = group?.place.before ?? group?.place.after;
    if (target === undefined) return undefined;
    const anchor = groups.find((other) => other.winner.id === target);
    return anchor?.isWithdrawn && group.place.order !== undefined ? undefined : anchor;
  };
  const isCyclic = (group) => {
    let next = group;
    return groups.some(() => (next = anchorOf(next)) === group);
  };
  const isRoot = (group) => !anchorOf(group) || isCyclic(group);
  const around = (group) => {
    const on = (side) =>
      groups.filter(
        (other) => !isRoot(other) && anchorOf(other) === group && other.place[side] !== undefined,
      );
    return [...on('before').flatMap(around), group, ...on('after').flatMap(around)];
  };
  return groups
    .filter(isRoot)
    .flatMap(around)
    .filter(({ winner, isWithdrawn }) => !isWithdrawn && !winner.hides)
    .map(({ winner }) => winner);
}
