import { anchorOf, isEnabled, type Contribution } from '../registry/contribution.js';
import type { Line } from '../registry/line.js';
import type { SlotStore } from '../registry/slot-store.js';
import { describeValue } from '../comparers/describe-value.js';

/** One contribution, and why it is or is not shown. */
export interface InspectedRow {
  key: string;
  /** Its position in the outlet, from 1, if it is shown. */
  place: number | undefined;
  order: number;
  id: string | undefined;
  state: 'shown' | 'replaced' | 'hidden' | 'hides' | 'disabled';
  explanation: string;
  /** Whether its anchor could not be used. */
  isAdrift: boolean;
}

function nameOf({ key, options }: Contribution): string {
  return `${key} (priority ${options.priority ?? 0})`;
}

function explainAnchor(line: Line, isCyclic: boolean): string {
  const anchorId = anchorOf(line.place);
  if (anchorId === undefined) return '';
  const anchor = `${line.place.before === undefined ? 'after' : 'before'} ${describeValue(anchorId)}`;
  if (!line.anchor) return `, anchor missing: ${anchor}`;
  return isCyclic ? `, anchor in a cycle: ${anchor}` : `, ${anchor}`;
}

function rowOf(
  { key, options }: Contribution,
  order: number | undefined,
  state: InspectedRow['state'],
  explanation: string,
): InspectedRow {
  const id = options.id === undefined ? undefined : describeValue(options.id);
  return { key, place: undefined, order: order ?? 0, id, state, explanation, isAdrift: false };
}

/** Every contribution that the slot holds: each winner, then its line; the disabled ones last. */
export function inspectSlot(store: SlotStore, slot: string): InspectedRow[] {
  const { lines, cyclic } = store.snapshotOf(slot);
  const rows: InspectedRow[] = [];
  let place = 0;
  for (const line of lines) {
    const [winner, ...others] = line.members as [Contribution, ...Contribution[]];
    const isCyclic = !!cyclic?.has(line);
    const anchor = explainAnchor(line, isCyclic);
    const row = winner.render
      ? { ...rowOf(winner, line.place.order, 'shown', `shown${anchor}`), place: ++place }
      : rowOf(winner, line.place.order, 'hides', `hidden: its render is null${anchor}`);
    rows.push({ ...row, isAdrift: isCyclic || (!!anchor && !line.anchor) });

    let ahead = winner;
    for (const other of others) {
      const state = ahead.render ? 'replaced' : 'hidden';
      rows.push(rowOf(other, other.options.order, state, `${state} by ${nameOf(ahead)}`));
      if (ahead.render) ahead = other;
    }
  }
  for (const contribution of store.contributionsOf(slot)) {
    const { options } = contribution;
    if (!isEnabled(options)) rows.push(rowOf(contribution, options.order, 'disabled', 'disabled'));
  }
  return rows;
}
