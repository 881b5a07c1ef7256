'use client';

import { registryOf } from '../../registry/slot-registry.js';
import type { SlotRegistry } from '../../registry/types.js';
import { useScope } from './scope.js';

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  return registryOf(useScope('useSlotRegistry').store);
}
