import { describeValue } from '../comparers/describe-value.js';
import { anchorOf, isEnabled, type Contribution } from '../registry/contribution.js';
import { winnerOf, type IdGroup } from '../registry/id-group.js';
import type { Snapshot } from '../registry/snapshot.js';
import type { ContributionOptions } from '../registry/types.js';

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
  /** Whether it threw, or its anchor could not be used. */
  needsAttention: boolean;
}

/** A frame whose function is named like a component: `at Name (…)`, or `Name@…` outside V8. */
const COMPONENT_FRAME = /^\s*(?:at )?(?!ContextFill\b)([A-Z][\w$]*)(?: \(|@)/m;

/** The plugin, and the component where development has noted one. With neither, the key. */
function nameOf({ key, origin, plugin }: Contribution): string {
  const component = COMPONENT_FRAME.exec(origin?.stack ?? '')?.[1];
  if (plugin === undefined) return component ?? key;
  return component ? `${plugin}: ${component}` : plugin;
}

function rowOf(
  contribution: Contribution,
  state: InspectedRow['state'],
  explanation: string,
): InspectedRow {
  const { key, options, when, watchers } = contribution;
  const problems = new Set([...watchers].flatMap(({ problem }) => problem ?? []));
  const remarks = [...problems, ...(when ? ['conditional'] : [])];
  return {
    key,
    name: nameOf(contribution),
    place: undefined,
    order: options.order ?? 0,
    id: options.id === undefined ? undefined : describeValue(options.id),
    state,
    explanation: [explanation, ...remarks].join(', '),
    needsAttention: problems.size > 0,
  };
}

function describeAnchor(position: ContributionOptions): string {
  return `${position.before === undefined ? 'after' : 'before'} ${describeValue(anchorOf(position))}`;
}

/** What became of the group's anchor, and whether that is something to look into. */
function explainAnchor(
  group: IdGroup,
  isCyclic: boolean,
): [remarks: string[], isAProblem: boolean] {
  const { position, ignoredPosition, anchor } = group;
  const remarks = ignoredPosition ? [`anchor missing: ${describeAnchor(ignoredPosition)}`] : [];
  if (anchorOf(position) === undefined) return [remarks, !!ignoredPosition];

  let prefix = '';
  if (!anchor) prefix = 'anchor missing: ';
  else if (isCyclic) prefix = 'anchor in a cycle: ';
  else if (anchor.isWithdrawn) prefix = 'anchor withdrawn: ';
  return [
    [prefix + describeAnchor(position), ...remarks],
    !!ignoredPosition || !anchor || isCyclic,
  ];
}

function winnersRow(group: IdGroup, place: number | undefined, isCyclic: boolean): InspectedRow {
  const winner = winnerOf(group);
  const [remarks, hasAnchorProblem] = explainAnchor(group, isCyclic);
  // A host of the first release has no `isOverridden`, and gives such a group options of its own.
  const isOverridden = winner.options.inheritMeta
    ? group.isOverridden
    : group.options !== winner.options;
  if (isOverridden) remarks.push('overridden');
  const row = winner.render
    ? { ...rowOf(winner, 'shown', ['shown', ...remarks].join(', ')), place }
    : rowOf(winner, 'hides', ['hidden: its render is null', ...remarks].join(', '));
  const needsAttention = row.needsAttention || hasAnchorProblem;
  return { ...row, order: group.position.order ?? 0, needsAttention };
}

function losersRows(group: IdGroup): InspectedRow[] {
  let ahead = winnerOf(group);
  return group.members.slice(1).map((member) => {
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

/**
 * Every contribution of the slot: each winner, then the rest of its group, then those in no group.
 *
 * @param kept Those whose content an outlet keeps while their contributors are hidden.
 */
export function inspectSlot(snapshot: Snapshot, kept: Contribution[]): InspectedRow[] {
  const places = new Map(snapshot.shown.map((group, index) => [group, index + 1]));
  const inGroups = new Set(snapshot.groups.flatMap((group) => group.members));
  const disabled = snapshot.contributions.filter((each) => !inGroups.has(each));
  return [
    ...snapshot.groups.flatMap((group) => [
      winnersRow(group, places.get(group), !!snapshot.cyclic?.has(group)),
      ...losersRows(group),
    ]),
    ...disabled.map((each) =>
      rowOf(each, 'disabled', isEnabled(each.options) ? 'disabled, overridden' : 'disabled'),
    ),
    ...kept.map((each) => rowOf(each, 'kept alive', 'kept alive: its contributor is hidden')),
  ];
}
