'use client';

import { Fragment, type ReactNode } from 'react';
import type { Contribution, IdGroup } from '../../protocol/store.js';
import { entryOf } from '../../store/id-group.js';
import { ContributionBoundary } from '../errors/contribution-boundary.js';
import type { OutletSettings, PlacedBy, Plan } from '../seam.js';
import type { ViewElement } from '../view/contribution-view.js';

/** React skips an element that it has seen before, so the siblings of a change cost next to nothing. */
export type ElementCache = WeakMap<Contribution, ViewElement>;

/** An element for each of the plan's groups, laid out by the outlet's child function if it has one. */
export function renderGroups({ groups, layOut, settings }: Plan, cache: ElementCache): ReactNode {
  // A loop: in development an element keeps its stack, which under `map` would hold all the groups.
  const elements: ViewElement[] = [];
  const placedBy = layOut ? 'the app' : 'the outlet';
  for (const group of groups) elements.push(renderGroup(group, placedBy, settings, cache));
  // Keyed, so that React inserts a first list whole. Up to 19.3 at least, n siblings take n² time.
  if (!layOut) return <Fragment key="list">{elements}</Fragment>;
  return layOut(groups.map((group, index) => ({ ...entryOf(group), element: elements[index]! })));
}

/** The winner's view, with each further member as the `replaced` of the one before it. */
function renderGroup(
  { members }: IdGroup,
  placedBy: PlacedBy,
  settings: OutletSettings,
  cache: ElementCache,
): ViewElement {
  let replaced: ViewElement | null = null;
  for (let index = members.length - 1; index > 0; index--) {
    const member = members[index]!;
    replaced = member.render ? renderView(member, replaced, 'the app', settings, cache) : null;
  }
  return renderView(members[0]!, replaced, placedBy, settings, cache);
}

function renderView(
  contribution: Contribution,
  replaced: ViewElement | null,
  placedBy: PlacedBy,
  settings: OutletSettings,
  cache: ElementCache,
): ViewElement {
  const cached = cache.get(contribution);
  const isSame =
    cached?.props.settings === settings &&
    cached.props.replaced === replaced &&
    cached.props.placedBy === placedBy;
  if (isSame) return cached;
  const element = (
    <ContributionBoundary
      key={contribution.key}
      contribution={contribution}
      settings={settings}
      replaced={replaced}
      placedBy={placedBy}
    />
  );
  cache.set(contribution, element);
  return element;
}
