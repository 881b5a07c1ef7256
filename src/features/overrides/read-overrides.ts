import type { ContributionOptions, SlotOverride } from '../../protocol/public-types.js';
import { listIn } from '../../shared/list-in.js';
import { isRecord } from '../../shared/value-kinds.js';
import { positionProblem, wrongType } from '../../store/check-contribution.js';

/** An override that has been checked, with `undefined` for each field that was left out. */
export interface Override extends ContributionOptions<object> {
  /** The prop that it is from, if the provider has both. */
  layer?: string | undefined;
}

type Rows = readonly SlotOverride[] | null | undefined;

export type OverridesBySlot = ReadonlyMap<string, readonly Override[]>;

export const FIELDS: readonly string[] = [
  'slot',
  'id',
  'order',
  'before',
  'after',
  'enabled',
  'meta',
];

/** A database gives `null` for a field that was left out. */
function withoutNulls({ id, order, before, after, enabled, meta }: SlotOverride): Override {
  // A lone `before: null` or `after: null` names the contribution whose id is `null`.
  const hasBothAnchors = before !== undefined && after !== undefined;
  return {
    id,
    order: order ?? undefined,
    before: hasBothAnchors ? (before ?? undefined) : before,
    after: hasBothAnchors ? (after ?? undefined) : after,
    enabled: enabled ?? undefined,
    meta: meta ?? undefined,
  };
}

/** What the provider would refuse this override for, if anything. */
export function problemOf(given: SlotOverride): string | undefined {
  if (!isRecord(given)) return 'it is not an object. Pass `{ slot, id }` and what to change.';
  const unknownField = Object.keys(given).find((name) => !FIELDS.includes(name));
  if (unknownField !== undefined) {
    return `\`${unknownField}\` is unknown. Use ${FIELDS.join(', ')}.`;
  }
  if (typeof given.slot !== 'string') return wrongType('slot', given.slot, 'a string');

  const override = withoutNulls(given);
  const { id, enabled, meta } = override;
  if (id === undefined) return wrongType('id', id, "a contribution's id");
  if (enabled !== undefined && typeof enabled !== 'boolean') {
    return wrongType('enabled', enabled, 'a boolean');
  }
  if (meta !== undefined && !isRecord(meta)) return wrongType('meta', meta, 'an object of fields');
  return positionProblem(override);
}

/** Groups the rows by slot, defaults first, or throws an error that names the first malformed one. */
export function readOverrides(defaultOverrides: Rows, overrides: Rows): OverridesBySlot {
  const bySlot = new Map<string, Override[]>();
  for (const [prop, rows] of Object.entries({ defaultOverrides, overrides })) {
    if (rows === undefined || rows === null) continue;
    if (!Array.isArray(rows)) throw new TypeError(wrongType(prop, rows, 'an array'));
    for (const [index, row] of rows.entries()) {
      const problem = problemOf(row);
      if (problem) throw new TypeError(`${prop}[${index}]: ${problem}`);
      const override = withoutNulls(row);
      if (defaultOverrides) override.layer = prop;
      listIn(bySlot, row.slot).push(override);
    }
  }
  return bySlot;
}
