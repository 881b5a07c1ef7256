import type { HashTable } from '../collections/hash-table.js';
import { isObject } from '../comparers/identity.js';
import { placeProblem, wrongType } from './check-contribution.js';
import { namesAPlace } from './contribution.js';
import { findLine, type Line } from './line.js';
import type { SlotOverride } from './types.js';

export type OverridesBySlot = ReadonlyMap<string, readonly SlotOverride[]>;

const FIELDS = ['slot', 'id', 'order', 'before', 'after', 'enabled', 'meta'];

function isRecord(value: unknown): value is object {
  return isObject(value) && !Array.isArray(value);
}

function problemOf(override: SlotOverride): string | undefined {
  if (!isRecord(override)) return 'it is not an object. Pass `{ slot, id }` and what to change.';
  const { slot, id, enabled, meta } = override;
  const stranger = Object.keys(override).find((name) => !FIELDS.includes(name));
  if (stranger !== undefined) return `\`${stranger}\` is unknown. Use ${FIELDS.join(', ')}.`;
  if (typeof slot !== 'string') return wrongType('slot', slot, 'a string');
  if (id === undefined) return wrongType('id', id, "a contribution's id");
  if (enabled !== undefined && typeof enabled !== 'boolean') {
    return wrongType('enabled', enabled, 'a boolean');
  }
  if (meta !== undefined && !isRecord(meta)) return wrongType('meta', meta, 'an object of fields');
  return placeProblem(override);
}

/** Groups overrides by slot, or throws an error that names the first malformed one. */
export function groupOverrides(overrides: readonly SlotOverride[]): OverridesBySlot {
  if (!Array.isArray(overrides)) throw new TypeError(wrongType('overrides', overrides, 'an array'));
  const bySlot = new Map<string, SlotOverride[]>();
  for (const [index, override] of overrides.entries()) {
    const problem = problemOf(override);
    if (problem) throw new TypeError(`overrides[${index}]: ${problem}`);
    const ofSlot = bySlot.get(override.slot) ?? [];
    ofSlot.push(override);
    bySlot.set(override.slot, ofSlot);
  }
  return bySlot;
}

/** Applies one slot's overrides in turn, to its lines and never to their contributions. */
export function overrideLines(
  byId: HashTable<unknown, Line>,
  overrides: readonly SlotOverride[],
): void {
  for (const override of overrides) {
    const line = findLine(byId, override.id);
    if (!line) continue;
    const { enabled = line.options.enabled } = override;
    let { meta } = line.options;
    // A spread defines its keys, so even `__proto__` stays an ordinary one.
    if (override.meta) meta = { ...(isRecord(meta) ? meta : {}), ...override.meta };
    line.options = { ...line.options, enabled, meta };
    if (namesAPlace(override)) line.place = override;
  }
}
