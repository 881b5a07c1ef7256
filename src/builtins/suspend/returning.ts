import type { Contribution, Render } from '../../protocol/store.js';
import type { Plan } from '../../react/seam.js';
import { winnerOf } from '../../store/id-group.js';

/**
 * An outlet whose contributors have just caught up. One of them may have content that drops a `Fill`
 * which is loading, and cannot commit that along with it. So what was left out returns in steps, each
 * once updates have stopped: callbacks that are new since, the other callbacks, and then new entries.
 */
export interface Returning {
  /** Those of the contributions that the outlet caught up with. */
  readonly callbacks: ReadonlyMap<Contribution, Render>;
  stepsTaken: number;
}

export function startReturning({ groups }: Plan): Returning {
  const members = groups.flatMap((group) => group.members);
  return { callbacks: new Map(members.map((each) => [each, each.render])), stepsTaken: 0 };
}

export function continueReturning(plan: Plan, returning: Returning): void {
  const { callbacks, stepsTaken } = returning;
  const { scope, outlet } = plan.settings;
  if (stepsTaken === 2) return;
  if (stepsTaken === 0) plan.settings.heldCallbacks = callbacks;
  plan.returning = returning;
  plan.groups = plan.groups.filter((group) => callbacks.has(winnerOf(group)));
  plan.effects.push(() =>
    scope.parts.afterUpdates(scope, () => {
      returning.stepsTaken = stepsTaken + 1;
      outlet.rerender();
    }),
  );
}
