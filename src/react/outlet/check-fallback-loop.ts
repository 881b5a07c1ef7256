import { slotError } from '../../registry/check-contribution.js';
import type { Plan } from '../seam.js';

/** Well below the 50 nested updates at which React gives up. */
const MAX_SWITCHES = 10;

const switchesByOutlet = /* @__PURE__ */ new WeakMap<object, { isEmpty: boolean; count: number }>();

/**
 * Throws if an outlet keeps switching between `fallback` and content, and each switch changes the
 * slot again. Development only: in production, React's own limit ends the loop.
 */
export function checkFallbackLoop(
  { settings, groups, outletProps }: Plan,
  isOutdated: boolean,
): void {
  const isEmpty = groups.length === 0;
  const last = switchesByOutlet.get(settings.outlet);
  if (!outletProps.fallback || last?.isEmpty === isEmpty) return;
  const count = isOutdated ? (last?.count ?? 0) + 1 : 0;
  switchesByOutlet.set(settings.outlet, { isEmpty, count });
  if (count < MAX_SWITCHES) return;
  throw slotError(
    settings.slot,
    "the outlet's `fallback` contributes to this same slot. That hides the fallback, which " +
      'removes the contribution, without end. Put the content itself in `fallback`, with no Fill.',
  );
}
