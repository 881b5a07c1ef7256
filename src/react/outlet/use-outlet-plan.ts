import { sameFields } from '../../shared/same-fields.js';
import type { SlotReading } from '../entries/slot-reading.js';
import type { Scope } from '../scope.js';
import type { OutletProps } from '../seam.js';
import { keepHiddenGroups } from './keep-hidden-groups.js';
import type { Outlet, OutletPlan } from './outlet.js';

const NO_PROPS = {};

/** The earlier object if it has the same fields, so that the views that hold it skip a render. */
function reuse<Fields extends object>(earlier: Fields | undefined, latest: Fields): Fields {
  return earlier && (earlier === latest || sameFields.equals(earlier, latest)) ? earlier : latest;
}

/** Starts with all that the snapshot shows, and lets the features edit that. */
export function useOutletPlan(
  scope: Scope,
  outlet: Outlet,
  outletProps: OutletProps,
  { snapshot, stored }: SlotReading,
): OutletPlan {
  const { name: slot, isolate = true, errorFallback, loadingFallback } = outletProps;
  const { wrapPortal, keepContexts } = outletProps;
  const last = outlet.startRender(slot);
  const props = reuse(last?.settings.props, outletProps.props ?? NO_PROPS);
  const plan: OutletPlan = {
    outletProps,
    snapshot,
    isServerPass: !stored,
    isOutletHidden: outlet.isHidden,
    settings: {
      outlet,
      scope,
      slot,
      props,
      isolate,
      errorFallback,
      loadingFallback,
      wrapPortal,
      keepContexts,
    },
    groups: snapshot.shown,
    selectedGroups: snapshot.shown,
    // What hides the outlet may hide its contributors too. Their content waits for their return.
    keepsHiddenContent: outlet.isHidden,
    layOut: outletProps.children,
    showsFallback: false,
    showsFallbackToo: false,
    trailingNode: undefined,
    effects: [],
  };

  scope.parts.select(plan, last);
  if (last && plan.keepsHiddenContent) {
    plan.groups = keepHiddenGroups(last.selectedGroups, plan.groups);
  }
  plan.selectedGroups = plan.groups;
  scope.parts.usePlan(plan, last);
  outlet.decideOnFallback(plan);
  plan.settings = reuse(last?.settings, plan.settings);

  return plan;
}
