import type { Contribution, IdGroup } from '../../protocol/store.js';
import type { Feature, Plan } from '../../react/seam.js';
import { isEnabled } from '../../store/contribution.js';
import { winnerOf } from '../../store/id-group.js';
import { takeSnapshot } from '../../store/snapshot.js';
import {
  conditionalOf,
  evaluateWhen,
  findFailed,
  hasThrown,
  type FailedConditions,
} from './evaluate-when.js';
import { logErrorsOnServer, reportErrors, type Throttles } from './report-errors.js';

interface Provisional {
  /** What passed until now, and keeps its state in case a new `when` passes too. */
  readonly kept: ReadonlySet<Contribution>;
  /** Whether every new `when` has arrived by now. */
  hasSettled: boolean;
}

declare module '../../react/seam.js' {
  interface OutletSettings {
    /** The same object for as long as it holds the same contributions. */
    failedConditions?: FailedConditions;
  }
  interface Plan {
    /** What this render found. The settings may have an earlier object. */
    failedConditions?: FailedConditions | undefined;
    /** Present while a `when` may be older than the props, and has to be evaluated again. */
    provisional?: Provisional | undefined;
    whenThrottles?: Throttles;
  }
}

/** `when`: in an outlet whose props fail it, a contribution counts as disabled. */
export const conditions: Feature = (next) => ({
  select(plan, last) {
    // First, because it starts again from the snapshot. So others may be listed on either side.
    if (conditionalOf(plan.snapshot).length > 0) applyConditions(plan, last);
    next.select(plan, last);
  },

  affectsPlan(plan, changed) {
    return hasNewResult(plan, changed) || next.affectsPlan(plan, changed);
  },

  appliesTo: (contribution, props) =>
    evaluateWhen(contribution, props) === true && next.appliesTo(contribution, props),

  instructView(view) {
    const instructions = next.instructView(view);
    if (!view.settings.failedConditions?.has(view.contribution)) return instructions;
    // The props are not meant for this callback.
    return { ...instructions, render: null, isPaused: true };
  },
});

/** For a provider that renders contributions on the server, where no effect reports an error. */
export const conditionsOnServer: Feature = (next) => ({
  usePlan(plan, last) {
    next.usePlan(plan, last);
    const { failedConditions } = plan.settings;
    if (plan.isServerPass && failedConditions) logErrorsOnServer(failedConditions);
  },
});

function applyConditions(plan: Plan, last: Plan | undefined): void {
  const { props } = plan.settings;
  const failed = findFailed(plan.snapshot, props);
  plan.failedConditions = failed;
  if (!failed) return;

  excludeFailed(plan, last, failed);
  const earlier = last?.settings.failedConditions;
  plan.settings.failedConditions = earlier && haveSameKeys(earlier, failed) ? earlier : failed;
  plan.whenThrottles = last?.whenThrottles ?? new Map();
  plan.effects.push(() => followUp(plan, failed));
}

function hasNewResult(plan: Plan, contribution: Contribution): boolean {
  if (!isEnabled(contribution.options)) return false;
  const before = plan.failedConditions?.get(contribution) ?? true;
  const now = evaluateWhen(contribution, plan.settings.props);
  return before !== now && !(hasThrown(before) && hasThrown(now));
}

function haveSameKeys(a: FailedConditions, b: FailedConditions): boolean {
  return a.size === b.size && [...a.keys()].every((contribution) => b.has(contribution));
}

/**
 * A new `when` arrives one commit after the new props that it belongs with, and one more for each
 * contribution that its contributor is inside. So a new failure counts only once the store is quiet.
 */
function excludeFailed(plan: Plan, last: Plan | undefined, failed: FailedConditions): void {
  const hasNewProps = plan.settings.props !== last?.settings.props;
  const earlier = last?.provisional;
  const continues = !!earlier && !earlier.hasSettled;
  const passedBefore = new Set(last && conditionalOf(last.snapshot));

  const kept = new Set<Contribution>();
  let mayBeOutdated = false;
  for (const [contribution, result] of failed) {
    const before = last?.failedConditions?.get(contribution) ?? true;
    const isNew = before === true && passedBefore.has(contribution);
    const staysForNow = isNew
      ? hasThrown(result) || (hasNewProps && !contribution.fromRegistry)
      : continues && earlier.kept.has(contribution);
    if (staysForNow) kept.add(contribution);
    mayBeOutdated ||=
      staysForNow || (hasThrown(result) && (hasNewProps || continues || !hasThrown(before)));
  }

  if (mayBeOutdated) plan.provisional = { kept, hasSettled: false };
  plan.groups = groupsWithout(plan, (each) => failed.has(each) && !kept.has(each));
}

function groupsWithout(
  { snapshot, settings }: Plan,
  isExcluded: (contribution: Contribution) => boolean,
): readonly IdGroup[] {
  const { contributions, groups, shown, adjust } = snapshot;
  const areIndependent = groups.every(({ members, anchor }) => members.length === 1 && !anchor);
  if (areIndependent) return shown.filter((group) => !isExcluded(winnerOf(group)));
  return takeSnapshot(contributions, settings.scope.store.comparer, adjust, isExcluded).shown;
}

function followUp(plan: Plan, failed: FailedConditions): (() => void) | void {
  const { outlet, scope } = plan.settings;
  const { provisional } = plan;
  if (provisional) {
    return scope.parts.afterUpdates(scope, () => {
      provisional.hasSettled = true;
      outlet.rerender();
    });
  }
  if (plan.isOutletHidden) return outlet.rerender();
  return reportErrors(scope, failed, plan.whenThrottles!);
}
