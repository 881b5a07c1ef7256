// What the docs say that an app shows, once it has settled.
import { Activity } from 'react';
import { shownOf } from '../slot-model.js';

export const fullNameOf = ({ slot, scope }) =>
  slot === 'other' && scope ? `${slot}@${scope}` : slot;
export const hiderOf = ({ hider, kind }) => {
  // Hiding is for components, and what is added to a registry stays.
  if (kind === 'registry') return undefined;
  return hider === 'Activity' && !Activity ? 'Suspense' : hider;
};
export const hasPluginState = (each, state) =>
  each.isPlugin && each.kind !== 'registry' && each.pluginState === state;
export const wraps = (each) => each.wraps && each.kind !== 'PortalFill';
export const isThrowing = ({ content }) => content.startsWith('throws');

const isHidden = (each) => each.isHidden && !!hiderOf(each);
const isWithdrawn = (each) => isHidden(each) || hasPluginState(each, 'loads');
const passes = ({ when }, { number }) => !when || when === (number % 2 ? 'odd' : 'even');

/** Under "tree": the registry, then the components, and last those in the outlet at the end. */
function rankOf({ kind, index }, state, arrivals) {
  const arrival = arrivals.contributors[index];
  if (state.ties === 'arrival') return arrival;
  if (kind === 'registry') return arrival - 1e9;
  return kind === 'nested Fill' ? index + 100 : index;
}

/** For each entry of the outlet, its contributions by priority. */
function groupsOf(state, outlet, arrivals, counts = (each) => !isWithdrawn(each)) {
  const contributions = state.contributors
    .map((each, index) => ({ ...each, index }))
    .filter((each) => each.isMounted && !hasPluginState(each, 'throws') && counts(each))
    .filter((each) => fullNameOf(each) === fullNameOf(outlet))
    .sort((a, b) => rankOf(a, state, arrivals) - rankOf(b, state, arrivals))
    .map((each) => ({
      ...each,
      ...each.options,
      enabled: each.options.enabled !== false && passes(each, outlet),
    }));
  const overrides = outlet.slot === 'bar' ? state.overrides : [];
  return shownOf(contributions, overrides).map((winner) =>
    contributions
      .filter(
        (each) =>
          each === winner || (winner.id !== undefined && each.id === winner.id && each.enabled),
      )
      .sort((a, b) => (b.priority ?? 0) - (a.priority ?? 0)),
  );
}

/** The members whose callbacks are called: the winner, and what each wrapper wraps. */
function calledOf([member, ...rest]) {
  if (!member || member.hides) return [];
  const showsReplaced = wraps(member) && !isThrowing(member) && member.content !== 'loads';
  return [member, ...(showsReplaced ? calledOf(rest) : [])];
}

function metaOf([{ index, inheritMeta }, ...rest]) {
  return inheritMeta && rest.length > 0 ? [index, ...metaOf(rest)] : [index];
}

const passesSuspension = (outlet) => outlet.suspend && (!outlet.keepAlive || !!Activity);

/**
 * The text of each outlet, and the contributors whose errors must have been reported. `undefined`
 * stands for a text that depends on what came before.
 */
export function expectationOf(state, arrivals) {
  const texts = state.outlets.map(() => '');
  const failing = new Set();
  const placedPortals = new Set();
  let isAppSuspended = false;
  let isKnown = true;

  const newestFirst = state.outlets
    .map((outlet, index) => ({ ...outlet, index }))
    .filter((outlet) => outlet.isMounted && !isHidden(outlet))
    .sort((a, b) => arrivals.outlets[b.index] - arrivals.outlets[a.index]);
  for (const outlet of newestFirst) {
    const groups = groupsOf(state, outlet, arrivals);
    const loading = groups.flatMap(calledOf).filter(({ content }) => content === 'loads');
    const suspends = loading.some(({ kind }) => kind !== 'PortalFill');
    if (suspends && outlet.transition) {
      // It keeps its old content, which may hold any portal.
      isKnown = false;
    } else if (suspends && passesSuspension(outlet)) {
      texts[outlet.index] = 'skeleton';
      isAppSuspended ||=
        outlet.suspend === "to the app's boundary" && hiderOf(outlet) !== 'Suspense';
      continue;
    }

    const textOf = ([member, ...rest], sideOfWrapper = 'app') => {
      if (!member) return '';
      if (member.kind === 'PortalFill') {
        if (placedPortals.has(member.index)) return '';
        placedPortals.add(member.index);
      }
      if (isThrowing(member)) failing.add(member.index);
      if (isThrowing(member)) return '!';
      if (member.content === 'loads') return '…';
      const side =
        member.kind === 'ContextFill' || member.kind === 'PortalFill' ? 'page' : sideOfWrapper;
      return `[${member.index} v${member.version} row${state.row} n${outlet.number} ${side}${textOf(rest, side)}]`;
    };
    const entryOf = (group) =>
      `${outlet.hasLayout ? metaOf(group).sort().join('+') : ''}${textOf(calledOf(group))}`;
    texts[outlet.index] = groups.length > 0 ? groups.map(entryOf).join('') : 'none';
  }
  if (state.isHidden) return { text: 'app skeleton', failing: new Set() };
  if (!isKnown) return { text: undefined, failing: new Set() };
  return isAppSuspended
    ? { text: 'app skeleton', failing: new Set() }
    : { text: texts.join('|'), failing };
}

/** Names each content whose state the docs promise to keep in this state, as "outlet:contributor". */
export function keptContentOf(state, arrivals) {
  return state.outlets.flatMap((outlet, index) => {
    if (!outlet.isMounted) return [];
    const isKeptAlive = (each) =>
      outlet.keepAlive && each.kind !== 'nested Fill' && each.options.id === undefined;
    const groups = groupsOf(
      state,
      outlet,
      arrivals,
      (each) => !isWithdrawn(each) || isKeptAlive(each),
    );
    return groups.flatMap((group) => {
      const called = calledOf(group);
      // With its wrappers: content mounts anew when one of those comes or goes.
      return called.flatMap((member, depth) =>
        isThrowing(member) || member.kind === 'PortalFill'
          ? []
          : {
              name: `${index}:${member.index}`,
              place: `${fullNameOf(outlet)} ${called.slice(0, depth).map((each) => each.index)}`,
            },
      );
    });
  });
}
