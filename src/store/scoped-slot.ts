import type { SlotName } from '../protocol/public-types.js';
import { slotError, wrongType } from './check-contribution.js';
import { checkSlotName } from './define-slot.js';

/** What is wrong with a scope's id, if anything. */
export function idProblem(id: unknown): string | undefined {
  const wanted = 'a string or a finite number';
  if (id === '') return `\`id\` is empty. Pass ${wanted}.`;
  return typeof id === 'string' || Number.isFinite(id) ? undefined : wrongType('id', id, wanted);
}

/**
 * The name that a slot has inside the `SlotScope` with this `id`: `${slot}@${id}`. With it, you can
 * contribute to that one instance from anywhere.
 *
 * @example
 * <Fill slot={scopedSlot(CardHeader, 'sales')}>New</Fill>
 */
export function scopedSlot<Props = object, Meta = unknown>(
  slot: SlotName<Props, Meta>,
  id: string | number,
): SlotName<Props, Meta> {
  checkSlotName(slot);
  const problem = idProblem(id);
  if (problem) throw slotError(slot, `scopedSlot's ${problem}`);
  return `${slot}@${id}`;
}
