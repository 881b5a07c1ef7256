// An entry without an id cannot be given a row, and no `order` falls between two of them that tie.
// So a row can anchor to one by its place in the tie: "~2@10" is the second that has order 10. A
// release that does not know this finds no such id, and goes by the row's `order`.
import type { IdGroup } from '../../protocol/store.js';
import { listIn } from '../../shared/list-in.js';
import { anchorOf } from '../../store/contribution.js';

const ANCHOR = /^~([1-9]\d*)@(.+)$/;

/** The entries that have neither an id nor an anchor, by order and then as they mounted. */
export function unnamedByOrder(groups: readonly IdGroup[]): Map<number, IdGroup[]> {
  const byOrder = new Map<number, IdGroup[]>();
  for (const group of groups) {
    const { options } = group;
    if (options.id === undefined && anchorOf(options) === undefined) {
      listIn(byOrder, options.order ?? 0).push(group);
    }
  }
  for (const tie of byOrder.values()) tie.sort((a, b) => a.sequence - b.sequence);
  return byOrder;
}

export function anchorToUnnamed(order: number, indexInTie: number): string {
  return `~${indexInTie + 1}@${order}`;
}

/** The entry that the anchor names. If some of its tie are away, that is at most the last of them. */
export function findUnnamed(
  anchor: unknown,
  getByOrder: () => Map<number, IdGroup[]>,
): IdGroup | undefined {
  const [, place, order] = (typeof anchor === 'string' && ANCHOR.exec(anchor)) || [];
  const tie = place ? getByOrder().get(Number(order)) : undefined;
  return tie?.[Math.min(Number(place), tie.length) - 1];
}
