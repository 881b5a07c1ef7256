import type { SlotOverride } from '../../protocol/public-types.js';
import type { IdGroup } from '../../protocol/store.js';
import { slotError, wrongType } from '../../store/check-contribution.js';
import { describeValue } from '../../values/comparers/describe-value.js';
import { isInLayout, type Arrangement } from './arrangement.js';
import { chooseAnchors, chooseOrders } from './choose-orders.js';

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

/** Works out the overrides that follow from one edit of one slot. It changes nothing. */
export class LayoutStep {
  readonly #slot: string;
  readonly #rows: Rows;
  /** The slot's own. */
  readonly #defaults: Rows;
  readonly #before: Arrangement;

  constructor(slot: string, rows: Rows, defaults: Rows, before: Arrangement) {
    this.#slot = slot;
    this.#rows = rows;
    this.#defaults = defaults;
    this.#before = before;
  }

  move(id: unknown, index: number): SlotOverride[] {
    const moved = this.#groupOf(id);
    if (!Number.isInteger(index)) {
      throw slotError(this.#slot, `the index is ${describeValue(index)}. Pass a whole number.`);
    }
    const { groups } = this.#before;
    const entries = groups.filter(isInLayout);
    const target = entries[Math.max(0, Math.min(index, entries.length - 1))]!;
    if (target === moved) return this.#withOrders(this.#rows, groups);

    const list = groups.filter((group) => group !== moved);
    list.splice(groups.indexOf(target), 0, moved);
    return this.#withOrders(this.#rows, list, moved);
  }

  setHidden(id: unknown, hidden: boolean): SlotOverride[] {
    const group = this.#groupOf(id);
    if (typeof hidden !== 'boolean') {
      throw slotError(this.#slot, wrongType('hidden', hidden, 'a boolean'));
    }
    const { groups } = this.#before;
    const change = hidden === this.#isHiddenByDefault(group) ? {} : { enabled: !hidden };
    const changes = groups.map((each) => (each === group ? change : undefined));
    const rows = this.#rewrite(this.#rows, ['enabled'], changes);

    // What has an order of its own leaves an anchor that is hidden, and returns to one that is shown.
    const mayMoveOthers = groups.some(
      ({ anchor, position }) => anchor === group && position.order !== undefined,
    );
    return mayMoveOthers ? this.#withOrders(rows, groups) : rows;
  }

  #isHiddenByDefault(group: IdGroup): boolean {
    const last = [...this.#defaults]
      .reverse()
      .find(({ id, enabled }) => typeof enabled === 'boolean' && this.#before.find(id) === group);
    return last?.enabled === false;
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
  #withOrders(rows: Rows, list: readonly IdGroup[], moved?: IdGroup): SlotOverride[] {
    const away = [...this.#defaults, ...rows].filter(
      ({ slot, id }) => slot === this.#slot && !this.#before.find(id),
    );
    const orders = chooseOrders(this.#before, list, new Set(away.map(({ order }) => order)), moved);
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
      if (change && change !== WRITTEN) write(group, { slot: this.#slot, id: group.options.id });
    }
    return next;
  }
}
