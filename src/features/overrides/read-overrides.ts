import { positionProblem, wrongType } from '../../registry/check-contribution.js';
import type { ContributionOptions, SlotOverride } from '../../registry/types.js';
import { isRecord } from '../../shared/value-kinds.js';
import { listIn } from '../../shared/list-in.js';

/** An override that has been checked, with `undefined` for each field that was left out. */
export type Override = ContributionOptions<object>;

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

/** Groups overrides by slot, or throws an error that names the first malformed one. */
export function readOverrides(overrides: readonly SlotOverride[]): OverridesBySlot {
  if (!Array.isArray(overrides)) throw new TypeError(wrongType('overrides', overrides, 'an array'));
  const bySlot = new Map<string, Override[]>();
  for (const [index, override] of overrides.entries()) {
    const problem = problemOf(override);
    if (problem) throw new TypeError(`overrides[${index}]: ${problem}`);
    listIn(bySlot, override.slot).push(withoutNulls(override));
  }
  return bySlot;
}
