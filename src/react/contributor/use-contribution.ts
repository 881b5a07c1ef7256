'use client';

import { useReducer } from 'react';
import type { Content } from '../../protocol/host.js';
import type { Contribution, Options } from '../../protocol/store.js';
import { checkOptions, checkPropName, checkRender } from '../../store/check-contribution.js';
import { NO_OPTIONS } from '../../store/contribution.js';
import { captureOwnerStack } from '../lifecycle/react-versions.js';
import { useCommitEffect } from '../lifecycle/use-commit-effect.js';
import { useLifetimeEffect } from '../lifecycle/use-lifetime-effect.js';
import type { Scope } from '../scope.js';
import type { ComponentContributor, ContributorUpdate } from '../seam.js';
import { toRender } from './to-render.js';

function applyUpdate(
  current: ComponentContributor,
  update: ContributorUpdate,
): ComponentContributor {
  return update(current);
}

/** Ties a contributor to a component's life, for `useSlot`, `Fill` and `PortalFill`. */
export function useContribution(
  scope: Scope,
  slot: string,
  content: Content,
  givenOptions: Options | undefined,
  caller: string,
  key?: string,
): ComponentContributor {
  const options = givenOptions ?? NO_OPTIONS;
  if (caller === 'useSlot') checkRender(slot, content);
  else if (process.env.NODE_ENV !== 'production') checkPropName(caller, options, 'slot', 'name');
  checkOptions(slot, options);
  scope.store.contracts?.check(slot, toRender(content), options);

  const [contributor, dispatch] = useReducer(applyUpdate, slot, () =>
    scope.parts.createContributor(scope, slot, key),
  );
  if (contributor.scope !== scope || contributor.contribution.slot !== slot) {
    dispatch((previous) => moveContributor(previous, scope, slot));
  }
  if (process.env.NODE_ENV !== 'production') noteOrigin(contributor.contribution, caller);

  useLifetimeEffect(scope.supportsActivity, () => contributor.mount(dispatch), [contributor]);
  useCommitEffect(() => contributor.show(content, options));
  useCommitEffect(() => () => contributor.hide(), [contributor]);
  return contributor;
}

/** A contributor for another slot or scope. In one store it keeps its key, and its place among ties. */
function moveContributor(
  previous: ComponentContributor,
  scope: Scope,
  slot: string,
): ComponentContributor {
  const { key, sequence } = previous.contribution;
  const isSameStore = scope.store === previous.scope.store;
  const next = scope.parts.createContributor(scope, slot, isSameStore ? key : undefined);
  // Another kind of contributor may number itself in another way.
  if (isSameStore && next.constructor === previous.constructor)
    next.contribution.sequence = sequence;
  return next;
}

/** Keeps a stack that names the contributing component, for the inspector. Development only. */
function noteOrigin(contribution: Contribution, caller: string): void {
  if (contribution.origin) return;
  // A hook's component is on the call stack. A `Fill`'s is its owner.
  contribution.origin = caller === 'useSlot' ? new Error() : { stack: captureOwnerStack?.() ?? '' };
}
