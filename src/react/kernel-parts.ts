'use client';

import { infoOf } from '../store/contribution.js';
import { EMPTY_SNAPSHOT } from '../store/snapshot.js';
import { Contributor } from './contributor/contributor.js';
import { useContribution } from './contributor/use-contribution.js';
import { readEntries, useEntries } from './entries/use-entries.js';
import { stackOf } from './errors/caught-errors.js';
import { useOutlet } from './outlet/use-outlet.js';
import { useProvider } from './provider/use-provider.js';
import type { Feature, Parts, ViewInstructions } from './seam.js';
import { renderContent } from './view/render-content.js';

const NO_INSTRUCTIONS: ViewInstructions = {};

/** The plain version of each part, in the order that a contribution meets them. */
const KERNEL_PARTS: Parts = {
  useProvider,
  storeOf: (scope) => scope.store,
  createContributor: (scope, slot, key) => new Contributor(scope, slot, key),
  useContribution,
  subscribe: (scope, slot, listener) => scope.store.listeners.add(slot, listener),
  serverSnapshot: () => EMPTY_SNAPSHOT,
  resolve: (_scope, _slot, snapshot) => snapshot,
  useEntries,
  readEntries,
  requestRender(_scope, _slot, render) {
    render();
    return true;
  },
  afterUpdates(_scope, callback) {
    callback();
    return () => {};
  },
  chainStatus: () => undefined,
  useOutlet,
  select() {},
  usePlan() {},
  affectsPlan: () => false,
  appliesTo: () => true,
  reorder(scope, contributions) {
    scope.store.reorder(contributions);
    return true;
  },
  reportError({ settings, contribution }, error, componentStack) {
    settings.scope.onError.value?.(error, { ...infoOf(contribution), ...stackOf(componentStack) });
  },
  instructView: () => NO_INSTRUCTIONS,
  renderContent,
};

/** The kernel's parts, wrapped by each feature in turn. The last feature is the outermost. */
export function composeParts(features: readonly Feature[]): Parts {
  let parts = KERNEL_PARTS;
  for (const feature of features) parts = { ...parts, ...feature(parts) };
  return parts;
}
