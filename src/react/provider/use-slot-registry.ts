'use client';

import { registryOf } from '../../registry/slot-registry.js';
import { checkedStore } from '../../registry/store-of.js';
import type { SlotRegistry } from '../../registry/types.js';
import { useHost } from './use-host.js';

/** The nearest provider's registry. Its changes do not re-render the component. */
export function useSlotRegistry(): SlotRegistry {
  const { parts, scope } = useHost('useSlotRegistry');
  return registryOf(checkedStore(parts.storeOf(scope), 'useSlotRegistry()'));
}
