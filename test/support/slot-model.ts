import fc from 'fast-check';

const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const id = fc.constantFrom(0, '', 'a', 'b', 'c');

export const anyOptions = fc
  .record({
    order: maybe(fc.constantFrom(-Infinity, -1, 0, 1, Infinity)),
    enabled: maybe(fc.constantFrom(true, true, false)),
    id: maybe(id, 3),
    priority: maybe(fc.integer({ min: -1, max: 1 })),
    hides: fc.constantFrom(false, false, false, false, true),
    anchor: maybe(fc.tuple(fc.constantFrom('before', 'after'), id)),
  })
  .map(({ anchor, ...options }) => (anchor ? { ...options, [anchor[0]]: anchor[1] } : options));

const anyPlace = fc.oneof(
  fc.constant({}),
  fc.record({ order: fc.integer({ min: -1, max: 1 }) }),
  fc.record({ before: id }),
  fc.record({ after: id }),
);

export const anyOverrides = fc.array(
  fc
    .tuple(id, maybe(fc.boolean()), anyPlace)
    .map(([target, enabled, place]) => ({ slot: 'bar', id: target, enabled, ...place })),
  { maxLength: 4 },
);

const namesAPlace = (each) => (each.order ?? each.before ?? each.after) !== undefined;
const ascending = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

/** The rules, written naively: from contributions in order of arrival to those that are shown. */
export function shownOf(contributions, overrides = []) {
  const lastOverride = (each, test) =>
    overrides.findLast((other) => other.id === each.id && test(other));
  const live = contributions
    .filter((each) => each.enabled !== false)
    .filter(
      (each) => lastOverride(each, (other) => other.enabled !== undefined)?.enabled !== false,
    );
  const rivalsOf = (each) =>
    live.filter((other) => other === each || (each.id !== undefined && other.id === each.id));
  const lines = live
    .filter((each) => rivalsOf(each)[0] === each)
    .map((earliest) => {
      const members = rivalsOf(earliest).sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0));
      const place = lastOverride(earliest, namesAPlace) ?? members.find(namesAPlace);
      return { winner: members[0], place: place ?? {} };
    })
    .sort((a, b) => ascending(a.place.order ?? 0, b.place.order ?? 0));

  const anchorOf = (line) => {
    const target = line?.place.before ?? line?.place.after;
    return target === undefined ? undefined : lines.find((other) => other.winner.id === target);
  };
  const isCyclic = (line) => {
    let next = line;
    return lines.some(() => (next = anchorOf(next)) === line);
  };
  const isRoot = (line) => !anchorOf(line) || isCyclic(line);
  const around = (line) => {
    const on = (side) =>
      lines.filter(
        (other) => !isRoot(other) && anchorOf(other) === line && other.place[side] !== undefined,
      );
    return [...on('before').flatMap(around), line.winner, ...on('after').flatMap(around)];
  };
  return lines
    .filter(isRoot)
    .flatMap(around)
    .filter((each) => !each.hides);
}
