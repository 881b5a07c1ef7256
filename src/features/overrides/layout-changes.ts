import type { SlotOverride } from '../../protocol/public-types.js';
import type { IdGroup } from '../../protocol/store.js';
import { slotError, wrongType } from '../../store/check-contribution.js';
import { describeValue } from '../../values/comparers/describe-value.js';
import { isInLayout, type Arrangement } from './arrangement.js';
import { chooseAnchors, chooseOrders } from './choose-orders.js';
import { storedFormOf } from './stored-ids.js';

type Rows = readonly SlotOverride[];
/** The fields to write, by each group's place. */
type Changes = (object | undefined)[];

/** Takes the place of a change that is in a row already. */
const WRITTEN = {};

/** The row without some fields. */
function without(row: SlotOverride, fields: string[]): SlotOverride {
  const kept: Record<string, unknown> = {};
  for (const field of Object.keys(row) as (keyof SlotOverride)[]) {
    if (!fields.includes(field)) kept[field] = row[field];
  }
  return kept as unknown as SlotOverride;
}

/** Collects moves and hidings of one slot, and then writes the overrides that follow, in one pass. */
export class LayoutChanges {
  readonly #slot: string;
  readonly #rows: Rows;
  /** The slot's own. */
  readonly #defaults: Rows;
  readonly #before: Arrangement;
  readonly #hidden = new Map<IdGroup, boolean>();
  readonly #moved = new Set<IdGroup>();
  /** All the groups in their new order, and those that a user can move, once there has been a move. */
  #order: { groups: IdGroup[]; entries: IdGroup[] } | undefined;

  constructor(slot: string, rows: Rows, defaults: Rows, before: Arrangement) {
    this.#slot = slot;
    this.#rows = rows;
    this.#defaults = defaults;
    this.#before = before;
  }

  move(id: unknown, index: number): void {
    const moved = this.#groupOf(id);
    if (!Number.isInteger(index)) {
      throw slotError(this.#slot, `the index is ${describeValue(index)}. Pass a whole number.`);
    }
    const all = this.#before.groups;
    const { groups, entries } = (this.#order ??= {
      groups: [...all],
      entries: all.filter(isInLayout),
    });
    const target = entries[Math.max(0, Math.min(index, entries.length - 1))]!;
    if (target === moved) return;

    this.#moved.add(moved);
    for (const list of [groups, entries]) {
      const place = list.indexOf(target);
      list.splice(list.indexOf(moved), 1);
      list.splice(place, 0, moved);
    }
  }

  setHidden(id: unknown, hidden: boolean): void {
    const group = this.#groupOf(id);
    if (typeof hidden !== 'boolean') {
      throw slotError(this.#slot, wrongType('hidden', hidden, 'a boolean'));
    }
    this.#hidden.set(group, hidden);
  }

  toRows(): Rows {
    const { groups } = this.#before;
    const rows = this.#hidden.size > 0 ? this.#withHidden() : this.#rows;
    // What has an order of its own leaves an anchor that is hidden, and returns to one that is shown.
    const mayMoveOthers = groups.some(
      ({ anchor, position }) => this.#hidden.has(anchor!) && position.order !== undefined,
    );
    return this.#order || mayMoveOthers
      ? this.#withOrders(rows, this.#order?.groups ?? groups)
      : rows;
  }

  #withHidden(): Rows {
    const { groups, find } = this.#before;
    const hiddenByDefault = new Map<IdGroup | undefined, boolean>();
    for (const { id, enabled } of this.#defaults) {
      if (typeof enabled === 'boolean') hiddenByDefault.set(find(id), !enabled);
    }
    const changes = groups.map((group) => {
      const hidden = this.#hidden.get(group);
      if (hidden === undefined) return undefined;
      return hidden === !!hiddenByDefault.get(group) ? {} : { enabled: !hidden };
    });
    return this.#rewrite(this.#rows, ['enabled'], changes);
  }

  #checkedId({ options: { id } }: IdGroup): unknown {
    if (id === null || storedFormOf(id) !== undefined) return id;
    throw slotError(
      this.#slot,
      `JSON cannot hold the id ${describeValue(id)}, so the layout could not be stored. Give that ` +
        'contribution a string, a number or plain data as its `id`.',
    );
  }

  #groupOf(id: unknown): IdGroup {
    const group = this.#before.find(id);
    if (group && isInLayout(group)) return group;
    throw slotError(
      this.#slot,
      `no entry has the id ${describeValue(id)}. Pass the \`id\` of one of the layout's \`entries\`.`,
    );
  }

  /** Every id gets its order written down, because a plugin that replaces it may bring another. */
  #withOrders(rows: Rows, list: readonly IdGroup[]): SlotOverride[] {
    const away = [...this.#defaults, ...rows].filter(
      ({ slot, id }) => slot === this.#slot && !this.#before.find(id),
    );
    const orders = chooseOrders(
      this.#before,
      list,
      new Set(away.map(({ order }) => order)),
      this.#moved,
    );
    const anchors = chooseAnchors(list, orders);
    const changes: Changes = list.map(() => undefined);
    list.forEach((group, index) => {
      if (group.options.id !== undefined)
        changes[group.place!] = { order: orders[index], ...anchors[index] };
    });
    return this.#rewrite(rows, ['order', 'before', 'after'], changes);
  }

  /** Takes `fields` out of these groups' rows, and puts each group's change in its first row. */
  #rewrite(rows: Rows, fields: string[], changes: Changes): SlotOverride[] {
    const next: SlotOverride[] = [];
    const write = (group: IdGroup, row: SlotOverride): void => {
      Object.assign(row, changes[group.place!]);
      changes[group.place!] = WRITTEN;
      const hasMoreThanSlotAndId = Object.keys(row).length > 2;
      if (hasMoreThanSlotAndId) next.push(row);
    };

    for (const row of rows) {
      const group = row.slot === this.#slot ? this.#before.find(row.id) : undefined;
      if (group && changes[group.place!]) write(group, without(row, fields));
      else next.push(row);
    }
    for (const group of this.#before.groups) {
      const change = changes[group.place!];
      if (change && change !== WRITTEN)
        write(group, { slot: this.#slot, id: this.#checkedId(group) });
    }
    return next;
  }
}
