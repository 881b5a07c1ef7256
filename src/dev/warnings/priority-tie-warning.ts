'use client';

import { isValidElement } from 'react';
import type { Contribution, IdGroup } from '../../protocol/store.js';
import type { Feature } from '../../react/seam.js';
import { ContributionView } from '../../react/view/contribution-view.js';
import { warnOnce } from '../../shared/warn-once.js';
import { describeValue } from '../../values/comparers/describe-value.js';

/** In development, warns if two plugins replace one id at one priority, and so the later never shows. */
export const priorityTieWarning: Feature = (next) => ({
  usePlan(plan, last) {
    next.usePlan(plan, last);
    const { scope, slot } = plan.settings;
    const tied = plan.snapshot.groups.filter(isTieOfTwoPlugins);
    if (tied.length === 0) return;
    const warn = (): void => {
      for (const { members, options } of tied) {
        const [winner, loser] = members as [Contribution, Contribution];
        if (!leavesOut(winner, loser)) continue;
        warnOnce(
          scope.store,
          `Slot "${slot}": the plugins "${winner.plugin}" and "${loser.plugin}" both replace the id ` +
            `${describeValue(options.id)} at priority ${winner.options.priority ?? 0}. Only the one that ` +
            'mounted first shows. Give one a higher `priority`, or have each render `replaced`.',
        );
      }
    };
    plan.effects.push(() => scope.parts.afterUpdates(scope, warn));
  },
});

/** Two that only ask for the same thing, at the default priority, replace nothing. */
function isTieOfTwoPlugins({ members }: IdGroup): boolean {
  const [winner, loser] = members;
  if (winner?.plugin === undefined || loser?.plugin === undefined || winner.plugin === loser.plugin)
    return false;
  const { priority = 0 } = winner.options;
  const isReplacing =
    priority > 0 ||
    members.some(
      ({ options, plugin }) => plugin === undefined || (options.priority ?? 0) < priority,
    );
  return isReplacing && priority === (loser.options.priority ?? 0) && !!loser.render;
}

function leavesOut(winner: Contribution, loser: Contribution): boolean {
  if (!winner.render) return true;
  const viewsOf = ({ watchers }: Contribution): ContributionView[] =>
    [...watchers].filter((each) => each instanceof ContributionView);
  const views = viewsOf(winner);
  // A `PortalFill`'s other view is its placeholder, which always gets `replaced`.
  const attempt = (views.find((view) => view.isInPortal) ?? views[0])?.attempts.committed;
  return (
    attempt?.result === 'returned' &&
    viewsOf(loser).length === 0 &&
    !holdsViewOf(loser, attempt.output)
  );
}

/** A wrapper may show what it wraps only later, as a popover does. */
function holdsViewOf(contribution: Contribution, node: unknown): boolean {
  if (Array.isArray(node)) return node.some((child) => holdsViewOf(contribution, child));
  if (!isValidElement<Record<string, unknown>>(node)) return false;
  return (
    node.props.contribution === contribution ||
    holdsViewOf(
      contribution,
      Object.values(node.props).filter(
        (value) => isValidElement(value) || value === node.props.children,
      ),
    )
  );
}
