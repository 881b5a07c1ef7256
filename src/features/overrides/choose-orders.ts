import type { IdGroup } from '../../protocol/store.js';
import { followedAnchorOf } from '../../store/apply-anchors.js';
import { anchorOf } from '../../store/contribution.js';
import type { Arrangement } from './arrangement.js';
import { anchorToUnnamed, unnamedByOrder } from './unnamed-entries.js';

/** Stands in for an infinity, which JSON cannot hold, and leaves room beyond it. */
const LARGEST = 1e308;

/** Too small for a plugin's own `order` to fall in, and large enough to change the number. */
function stepAt(order: number): number {
  return Math.max(1e-9, Math.abs(order) * Number.EPSILON);
}

/**
 * Gives the groups orders that rise along the list, so that it depends on no anchor and no tie. Each
 * stays at or just below the order that placed it, so that later plugins still land by their own.
 *
 * @param taken The orders that are stored for plugins which are away.
 * @param moved The groups that are not where `before` had them.
 */
export function chooseOrders(
  before: Arrangement,
  list: readonly IdGroup[],
  taken: ReadonlySet<unknown>,
  moved: ReadonlySet<IdGroup>,
): number[] {
  const placedBy = ordersThatPlaced(before);
  const wanted = list.map((group) => placedBy[group.place!]!);
  let nextUnmoved = 0;
  list.forEach((group, index) => {
    if (!moved.has(group)) return;
    nextUnmoved = Math.max(nextUnmoved, index);
    while (moved.has(list[nextUnmoved]!)) nextUnmoved++;
    wanted[index] = orderOfMoved(before, list, wanted, index, nextUnmoved);
  });

  const orders = [...wanted];
  let next = Infinity;
  for (let index = list.length - 1; index >= 0; index--) {
    let order = Math.min(wanted[index]!, next);
    // A tie ends below its order, so that a later plugin of that order cannot split it.
    if (order === next || order === wanted[index - 1]) order -= stepAt(order);
    while (taken.has(order)) order -= stepAt(order);
    orders[index] = order;
    next = order;
  }
  return orders;
}

/** For each group that its order would put on the wrong side of an entry without an id, an anchor. */
export function chooseAnchors(
  list: readonly IdGroup[],
  orders: readonly number[],
): ({ before: string } | { after: string } | undefined)[] {
  const unnamed = new Map<IdGroup, { order: number; anchor: string }>();
  for (const [order, tie] of unnamedByOrder(list)) {
    tie.forEach((group, index) =>
      unnamed.set(group, { order, anchor: anchorToUnnamed(order, index) }),
    );
  }
  const inOrder = list.flatMap((group) => unnamed.get(group) ?? []);

  let passed = 0;
  return list.map((group, index) => {
    if (unnamed.has(group)) passed++;
    const { [passed - 1]: previous, [passed]: next } = inOrder;
    const order = orders[index]!;
    if (previous && (order <= previous.order || previous.order === next?.order)) {
      return { after: previous.anchor };
    }
    return next && order >= next.order ? { before: next.anchor } : undefined;
  });
}

/** For each group, its own order, or that of the group at the end of its chain of anchors. */
function ordersThatPlaced({ groups, cyclic }: Arrangement): number[] {
  let orderWithoutId: number | undefined;
  const orders = groups.map((group) => {
    if (followedAnchorOf(group)?.options.id !== undefined && !cyclic.has(group)) return NaN;
    const order = Math.max(-LARGEST, Math.min(group.position.order ?? 0, LARGEST));
    // One without an id cannot be given a row. So those that it ties with make way on both sides.
    const headroom = order === orderWithoutId ? 2 * groups.length * stepAt(order) : 0;
    if (group.options.id === undefined) orderWithoutId = order;
    return order + headroom;
  });
  for (const group of groups.filter(({ anchor }) => anchor)) {
    const chain: IdGroup[] = [];
    let link = group;
    for (; Number.isNaN(orders[link.place!]); link = link.anchor!) chain.push(link);
    for (const each of chain) orders[each.place!] = orders[link.place!]!;
  }
  return orders;
}

function orderOfMoved(
  { find }: Arrangement,
  list: readonly IdGroup[],
  wanted: readonly number[],
  index: number,
  nextUnmoved: number,
): number {
  const moved = list[index]!;
  const isAnchoredTo = (group: IdGroup, anchor: IdGroup): boolean =>
    group.members.some(({ options }) => find(anchorOf(options)) === anchor);
  const movedInARow = nextUnmoved - index;
  for (const side of movedInARow === 1 ? [index - 1, index + 1] : [index - 1]) {
    const neighbour = list[side];
    const belongsWithIt =
      neighbour && (isAnchoredTo(moved, neighbour) || isAnchoredTo(neighbour, moved));
    if (belongsWithIt) return wanted[side]!;
  }

  const { [index - 1]: previous, [nextUnmoved]: next } = wanted;
  if (previous === undefined) return next === undefined ? 0 : next - movedInARow;
  const share = 1 / (movedInARow + 1);
  return Math.min(previous + 1, previous * (1 - share) + (next ?? Infinity) * share);
}
