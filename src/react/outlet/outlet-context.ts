'use client';

import { createContext, type ReactNode, type RefObject } from 'react';
import type { Refusals } from '../../registry/conditions.js';
import type { Scope } from '../provider/scope.js';
import type { CleanUpBoundary } from './clean-up-boundary.js';
import type { Nesting } from './nesting.js';
import type { SlotProps } from './types.js';
import type { Frame } from './use-transition-frame.js';

/** What lasts for as long as an outlet does. */
export interface OutletInstance {
  readonly nesting: Nesting;
  /** Higher for an outlet that mounted later. */
  readonly mountOrder: number;
  /** The boundary that outlives the outlet's views. */
  readonly cleanUpBoundary: RefObject<CleanUpBoundary | null>;
  /** The views whose content is still the server's HTML. */
  readonly dehydrated: Set<object>;
}

/** What an outlet gives its views. */
export interface OutletSettings extends Pick<
  SlotProps,
  'name' | 'errorFallback' | 'isolate' | 'keepAlive' | 'wrapPortal'
> {
  instance: OutletInstance;
  scope: Scope;
  props: object;
  loadingFallback: ReactNode;
  refusals: Refusals;
  /** Under `transition`, the callbacks to show. */
  frame: Frame | undefined;
}

/** Through context, so that a contribution's element is the same in every outlet and render. */
export const OutletContext = /* @__PURE__ */ createContext<OutletSettings | null>(null);
