'use client';

import { registryOf } from '../registry/registry-of.js';
import type { SlotRegistry } from '../registry/slot-registry.js';
import { useScope } from './contexts.js';

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  return registryOf(useScope('useSlotRegistry').store);
}
