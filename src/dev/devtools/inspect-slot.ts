import type { ContributionOptions } from '../../protocol/public-types.js';
import type { Contribution, IdGroup, Snapshot, Store } from '../../protocol/store.js';
import { anchorOf, isEnabled } from '../../store/contribution.js';
import { allGroupsOf } from '../../store/group-by-id.js';
import { winnerOf } from '../../store/id-group.js';
import { describeValue } from '../../values/comparers/describe-value.js';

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
const COMPONENT_FRAME = /^\s*(?:at )?([A-Z][\w$]*)(?: \(|@)/gm;

/** The library's components that render an app's `Fill`. Beyond them, a stack has only the host. */
const INTERNAL =
  /^(Slot(Provider|Scope)?|Plugin(Boundary|ErrorFallback)|NamedPlugin|ErrorFallbackView|ErrorCatcher|Contribution(Call|Boundary)|Portal(View|Fill)?|ProvidersAbove|FillWithContexts|(Plain|Server|Waiting)Outlet)$/;

/** The plugin, and the component where development has noted one. */
function nameOf({ origin, plugin, fromRegistry }: Contribution): string {
  const frames = [...(origin?.stack ?? '').matchAll(COMPONENT_FRAME)].map(([, name]) => name!);
  const first = frames.find((name) => name !== 'ContextFill');
  const component = first && !INTERNAL.test(first) ? first : undefined;
  if (plugin === undefined) return component ?? (fromRegistry ? 'registry.add' : 'a component');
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
  // A layout's anchor to an entry without an id is no concern of the reader's.
  if (anchorOf(position) === undefined || (anchor && anchor.options.id === undefined))
    return [remarks, !!ignoredPosition];

  let prefix = '';
  if (!anchor) prefix = 'anchor missing: ';
  else if (isCyclic) prefix = 'anchor in a cycle: ';
  else if (anchor.isWithdrawn) prefix = 'anchor withdrawn: ';
  return [
    [prefix + describeAnchor(position), ...remarks],
    !!ignoredPosition || !anchor || isCyclic,
  ];
}

/** It names the layers where the provider has two. */
function describeOverrides(group: IdGroup | undefined): string {
  const { placedBy, hiddenBy } = group ?? {};
  const layers = [hiddenBy && `hidden by ${hiddenBy}`, placedBy && `placed by ${placedBy}`];
  return layers.filter(Boolean).join(', ') || 'overridden';
}

function winnersRow(group: IdGroup, place: number | undefined, isCyclic: boolean): InspectedRow {
  const winner = winnerOf(group);
  const [remarks, hasAnchorProblem] = explainAnchor(group, isCyclic);
  if (group.isOverridden) remarks.push(describeOverrides(group));
  const row = winner.render
    ? { ...rowOf(winner, 'shown', ['shown', ...remarks].join(', ')), place }
    : rowOf(winner, 'hides', ['hidden: its render is null', ...remarks].join(', '));
  const needsAttention = row.needsAttention || hasAnchorProblem;
  return { ...row, needsAttention };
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
export function inspectSlot(
  snapshot: Snapshot,
  kept: Contribution[],
  store: Store,
): InspectedRow[] {
  const { contributions, groups, shown, cyclic } = snapshot;
  const places = new Map(shown.map((group, index) => [group, index + 1]));
  const inGroups = new Set(groups.flatMap((group) => group.members));
  const groupByKey = groupsByKey(snapshot, store);
  const disabledRow = (each: Contribution): InspectedRow => {
    const group = groupByKey.get(each.key);
    if (group?.breaksContract) {
      return {
        ...rowOf(each, 'disabled', 'hidden: the `meta` that it inherits does not fit the contract'),
        needsAttention: true,
      };
    }
    const reason = isEnabled(each.options) ? `, ${describeOverrides(group)}` : '';
    return rowOf(each, 'disabled', `disabled${reason}`);
  };
  const rows = [
    ...groups.flatMap((group) => [
      winnersRow(group, places.get(group), !!cyclic?.has(group)),
      ...losersRows(group),
    ]),
    ...contributions.filter((each) => !inGroups.has(each)).map(disabledRow),
    ...kept.map((each) => rowOf(each, 'kept alive', 'kept alive: its contributor is hidden')),
  ];

  // What is left of a crashed plugin is its error fallback, or what it added to the registry.
  const crashed = new Set([...(store.crashedPlugins ?? [])].map(({ plugin }) => plugin));
  const ofCrashed = new Set(
    contributions.filter(({ plugin }) => crashed.has(plugin!)).map(({ key }) => key),
  );
  return rows.map((row) => ({
    ...row,
    order: groupByKey.has(row.key) ? (groupByKey.get(row.key)!.position.order ?? 0) : row.order,
    ...(ofCrashed.has(row.key) && {
      explanation: `${row.explanation}, its plugin has crashed`,
      needsAttention: true,
    }),
  }));
}

/** Each contribution's group. A snapshot leaves out those that an override hides. */
function groupsByKey(
  { contributions, adjust }: Snapshot,
  { comparer }: Store,
): Map<string, IdGroup> {
  const groups = allGroupsOf(contributions, comparer, adjust);
  return new Map(groups.flatMap((group) => group.members.map(({ key }) => [key, group])));
}
