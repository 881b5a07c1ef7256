import { describeValue } from '../comparers/describe-value.js';
import { anchorOf, isEnabled, type Contribution } from '../registry/contribution.js';
import { winnerOf, type Line } from '../registry/line.js';
import type { SlotStore } from '../registry/slot-store.js';
import type { Snapshot } from '../registry/snapshot.js';
import { nameOf } from './name-of.js';

/** One contribution, and why it is or is not shown. */
export interface InspectedRow {
  key: string;
  /** Who contributes it. */
  name: string;
  /** Its position in the outlet, from 1, if it is shown. */
  place: number | undefined;
  order: number;
  id: string | undefined;
  state: 'shown' | 'replaced' | 'hidden' | 'hides' | 'disabled' | 'kept alive';
  explanation: string;
  /** Whether it crashed, or its anchor could not be used. */
  needsAttention: boolean;
}

function rowOf(
  contribution: Contribution,
  state: InspectedRow['state'],
  explanation: string,
): InspectedRow {
  const { key, options, when, watchers } = contribution;
  const hasCrashed = watchers.some((watcher) => watcher.hasCrashed);
  const remarks = [hasCrashed && 'crashed', when && 'conditional'].filter(Boolean);
  return {
    key,
    name: nameOf(contribution),
    place: undefined,
    order: options.order ?? 0,
    id: options.id === undefined ? undefined : describeValue(options.id),
    state,
    explanation: [explanation, ...remarks].join(', '),
    needsAttention: hasCrashed,
  };
}

function explainAnchor(line: Line, isCyclic: boolean): string {
  const anchorId = anchorOf(line.place);
  if (anchorId === undefined) return '';
  const anchor = `${line.place.before === undefined ? 'after' : 'before'} ${describeValue(anchorId)}`;
  if (!line.anchor) return `, anchor missing: ${anchor}`;
  return isCyclic ? `, anchor in a cycle: ${anchor}` : `, ${anchor}`;
}

function winnersRow(line: Line, place: number | undefined, isCyclic: boolean): InspectedRow {
  const winner = winnerOf(line);
  const anchor = explainAnchor(line, isCyclic);
  // An override gives the line options of its own.
  const details = line.options === winner.options ? anchor : `${anchor}, overridden`;
  const row = winner.render
    ? { ...rowOf(winner, 'shown', `shown${details}`), place }
    : rowOf(winner, 'hides', `hidden: its render is null${details}`);
  const isAdrift = isCyclic || (!!anchor && !line.anchor);
  return { ...row, order: line.place.order ?? 0, needsAttention: row.needsAttention || isAdrift };
}

function losersRows(line: Line): InspectedRow[] {
  let ahead = winnerOf(line);
  return line.members.slice(1).map((member) => {
    const state = ahead.render ? 'replaced' : 'hidden';
    const row = rowOf(
      member,
      state,
      `${state} by ${nameOf(ahead)} (priority ${ahead.options.priority ?? 0})`,
    );
    if (ahead.render) ahead = member;
    return row;
  });
}

/** The contributions whose content some outlet keeps while their contributors are hidden. */
export function keptAliveIn(store: SlotStore): Contribution[] {
  return [...store.hidden].filter((contribution) => contribution.watchers.length > 0);
}

/** Every contribution that the slot holds: each winner, then its line; those in no line last. */
export function inspectSlot(store: SlotStore, slot: string, snapshot: Snapshot): InspectedRow[] {
  const places = new Map(snapshot.shown.map((line, index) => [line, index + 1]));
  const inLines = new Set(snapshot.lines.flatMap((line) => line.members));
  const disabled = store.contributionsOf(slot).filter((each) => !inLines.has(each));
  const kept = keptAliveIn(store).filter((each) => each.slot === slot);
  return [
    ...snapshot.lines.flatMap((line) => [
      winnersRow(line, places.get(line), !!snapshot.cyclic?.has(line)),
      ...losersRows(line),
    ]),
    ...disabled.map((each) =>
      rowOf(each, 'disabled', isEnabled(each.options) ? 'disabled, overridden' : 'disabled'),
    ),
    ...kept.map((each) => rowOf(each, 'kept alive', 'kept alive: its contributor is hidden')),
  ];
}
