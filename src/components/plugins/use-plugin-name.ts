'use client';

import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';

/**
 * The name of the plugin whose component or content calls this. What a plugin wraps keeps its own
 * owner.
 *
 * @returns The name, or `undefined` in the host's own components.
 */
export function usePluginName(): string | undefined {
  return usableScopeOf(useNearestHost())?.plugin;
}
