'use client';

import type { Feature } from '../../react/seam.js';
import { firstRenderWarning } from './first-render-warning.js';
import { ignoredOptions } from './ignored-options.js';
import { metaOnlyWarning } from './meta-only-warning.js';
import { nestedProviderWarning } from './nested-provider-warning.js';
import { newFunctionWarning } from './new-function-warning.js';
import { priorityTieWarning } from './priority-tie-warning.js';
import { selectWarning } from './select-warning.js';

/** The features that only warn. The caller tests for development, so that bundlers drop them all. */
export function warningsFor(features: string[]): Feature[] {
  return [
    selectWarning,
    newFunctionWarning,
    nestedProviderWarning,
    firstRenderWarning,
    metaOnlyWarning,
    priorityTieWarning,
    ignoredOptions(features),
  ];
}
