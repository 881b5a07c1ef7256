'use client';

import * as React from 'react';
import type { Contribution } from '../../registry/contribution.js';

/** Keeps a stack that names the contributing component, for the inspector. Development only. */
export function noteOrigin(contribution: Contribution, caller: string): void {
  if (contribution.origin) return;
  // Looked up by name, because an import of it would not load before React 19.1.
  const captureOwnerStack = Reflect.get(React, 'captureOwnerStack') as
    (() => string | null) | undefined;
  // A hook's component is on the call stack. A `Fill`'s is its owner.
  contribution.origin = caller === 'useSlot' ? new Error() : { stack: captureOwnerStack?.() ?? '' };
}
