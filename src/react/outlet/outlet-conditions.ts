import {
  ask,
  hasThrown,
  isSameAnswer,
  NO_REFUSALS,
  refusalsOf,
  shownWithout,
  type Refusals,
} from '../../registry/conditions.js';
import type { Contribution } from '../../registry/contribution.js';
import type { Line } from '../../registry/line.js';
import type { Snapshot } from '../../registry/snapshot.js';
import type { Scope } from '../provider/scope.js';
import { report, ReportThrottle } from './error-reports.js';

/** What the slot's conditions made of one outlet's props. */
export interface Verdict {
  readonly snapshot: Snapshot;
  readonly props: object;
  readonly refusals: Refusals;
  readonly shown: readonly Line[];
  /** Whether a `when` may be a commit older than the props, and has to be asked again. */
  readonly isProvisional: boolean;
}

export function judge(scope: Scope, snapshot: Snapshot, props: object, last?: Verdict): Verdict {
  const refusals = refusalsOf(snapshot, props);
  if (refusals === NO_REFUSALS) {
    return { snapshot, props, refusals, shown: snapshot.shown, isProvisional: false };
  }

  // Content that passed until now stays as it is for one more commit, and so keeps its state.
  const reprieved = new Set<Contribution>();
  const hasNewProps = props !== last?.props;
  for (const contribution of last?.snapshot.conditional ?? []) {
    const answer = refusals.get(contribution);
    if (answer === undefined || last!.refusals.has(contribution)) continue;
    if (hasThrown(answer) || (hasNewProps && !contribution.isStatic)) reprieved.add(contribution);
  }
  const isRefused = (each: Contribution): boolean => refusals.has(each) && !reprieved.has(each);
  const isFirstAsking = hasNewProps || !last.isProvisional;
  return {
    snapshot,
    props,
    refusals,
    shown: shownWithout(snapshot, isRefused, scope.store.comparer),
    isProvisional: reprieved.size > 0 || (isFirstAsking && [...refusals.values()].some(hasThrown)),
  };
}

/** Whether a contribution's new `when` would change the verdict. */
export function isOverturned({ refusals, props }: Verdict, contribution: Contribution): boolean {
  return !isSameAnswer(refusals.get(contribution) ?? true, ask(contribution, props));
}

export type Throttles = ReadonlyMap<Contribution, ReportThrottle>;

/** Reports the conditions that threw, and returns the throttles to use next time. */
export function reportThrown(scope: Scope, { refusals }: Verdict, earlier?: Throttles): Throttles {
  const throttles = new Map<Contribution, ReportThrottle>();
  refusals.forEach((answer, contribution) => {
    if (!hasThrown(answer) || contribution.status !== 'live') return;
    const throttle = earlier?.get(contribution) ?? new ReportThrottle();
    throttles.set(contribution, throttle);
    const { slot, options } = contribution;
    if (throttle.allows(answer.error)) report(scope, answer.error, slot, options.id);
  });
  return throttles;
}
