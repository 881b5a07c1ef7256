import type { SharedScope } from '../../protocol/host.js';
import { routeBySlot } from '../../protocol/route-by-slot.js';
import { fullNameIn } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';

/**
 * The scope of a `ContextFill`'s content. A slot is private to the contributor's `SlotScope` if the
 * outlet is not in that one too. Any other slot means what it does at the outlet.
 */
export function mergeScopes(contributor: Scope, outlet: Scope): Scope {
  const haveOneProvider = contributor.onError === outlet.onError;
  if (!haveOneProvider) return contributor;
  if (!contributor.fullNameOf) return outlet;

  function sideOf(slot: string): Scope {
    const name = fullNameIn(contributor, slot);
    for (let scope: SharedScope | undefined = outlet; scope; scope = scope.outsideSlotScope) {
      if (fullNameIn(scope, slot) === name) return outlet;
    }
    return name === slot ? outlet : contributor;
  }
  return {
    ...outlet,
    outsideSlotScope: outlet,
    fullNameOf: (slot) => fullNameIn(sideOf(slot), slot),
    parts: routeBySlot(outlet.parts, (slot) => [sideOf(slot).parts, slot]),
  };
}
