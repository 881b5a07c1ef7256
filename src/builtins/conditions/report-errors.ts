import type { Contribution } from '../../protocol/store.js';
import { ReportThrottle } from '../../react/errors/report-throttle.js';
import type { Scope } from '../../react/scope.js';
import { hasDocument } from '../../shared/has-document.js';
import { infoOf } from '../../store/contribution.js';
import { hasThrown, type FailedConditions } from './evaluate-when.js';

/** For each contribution whose `when` keeps throwing in one outlet. */
export type Throttles = Map<Contribution, ReportThrottle>;

const loggedOnServer = /* @__PURE__ */ new WeakSet<object>();

/** React logs what a component throws, but never sees what a `when` does. */
function log(error: unknown, { slot }: { slot: string }): void {
  console.error(`Slot "${slot}": a \`when\` threw, so it counts as false.`, error);
}

/** Reports each `when` that threw, and marks it for the inspector. Returns how to unmark them. */
export function reportErrors(
  { onError, store }: Scope,
  failed: FailedConditions,
  throttles: Throttles,
): () => void {
  const marker = { refresh() {}, problem: '`when` threw' };
  throttles.forEach((_, contribution) => {
    if (!hasThrown(failed.get(contribution) ?? true)) throttles.delete(contribution);
  });
  failed.forEach((result, contribution) => {
    if (!hasThrown(result) || contribution.status !== 'active') return;
    const throttle = throttles.get(contribution) ?? new ReportThrottle();
    throttles.set(contribution, throttle);
    contribution.watchers.add(marker);
    store.notifyObservers();
    if (throttle.allows(result.error)) (onError.value ?? log)(result.error, infoOf(contribution));
  });
  return () => {
    failed.forEach((_, { watchers }) => {
      if (watchers.delete(marker)) store.notifyObservers();
    });
  };
}

/** The server runs no effects and no `onError`, so it logs as it renders. */
export function logErrorsOnServer(failed: FailedConditions): void {
  if (hasDocument()) return;
  failed.forEach((result, contribution) => {
    if (!hasThrown(result) || loggedOnServer.has(contribution.when!)) return;
    loggedOnServer.add(contribution.when!);
    log(result.error, contribution);
  });
}
