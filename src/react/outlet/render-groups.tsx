'use client';

import { Fragment, type ReactNode } from 'react';
import type { Contribution } from '../../registry/contribution.js';
import { entryOf, type IdGroup } from '../../registry/id-group.js';
import { ContributionView, type ViewElement } from '../view/contribution-view.js';
import type { OutletPlan } from './outlet.js';

/** An element for each of the plan's groups, laid out by the outlet's child function if it has one. */
export function renderGroups(plan: OutletPlan, last: OutletPlan | undefined): ReactNode {
  const { groups, layOut } = plan;
  plan.elements = new Map();
  // A loop: in development an element keeps its stack, which under `map` would hold all the groups.
  const elements: ViewElement[] = [];
  for (const group of groups) elements.push(renderGroup(group, plan, last));
  // Keyed, so that React inserts a first list whole: n separate siblings take it n² time.
  if (!layOut) return <Fragment key="list">{elements}</Fragment>;
  return layOut(groups.map((group, index) => ({ ...entryOf(group), element: elements[index]! })));
}

/** The winner's view, with each further member as the `replaced` of the one before it. */
function renderGroup({ members }: IdGroup, plan: OutletPlan, last?: OutletPlan): ViewElement {
  let replaced: ViewElement | null = null;
  for (let index = members.length - 1; index > 0; index--) {
    const member = members[index]!;
    replaced = member.render ? renderView(member, replaced, plan, last) : null;
  }
  return renderView(members[0]!, replaced, plan, last);
}

function renderView(
  contribution: Contribution,
  replaced: ViewElement | null,
  { settings, elements }: OutletPlan,
  last: OutletPlan | undefined,
): ViewElement {
  // React skips an element that it has seen before, so siblings of a change cost next to nothing.
  let element = last?.elements?.get(contribution);
  if (element?.props.settings !== settings || element.props.replaced !== replaced) {
    element = (
      <ContributionView
        key={contribution.key}
        contribution={contribution}
        settings={settings}
        replaced={replaced}
      />
    ) as ViewElement;
  }
  elements!.set(contribution, element);
  return element;
}
