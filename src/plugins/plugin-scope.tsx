'use client';

import { useMemo, type ReactElement, type ReactNode } from 'react';
import { useHostProvider } from '../react/provider/use-provider.js';
import type { Feature, Scope } from '../react/seam.js';

interface PluginScopeProps {
  scope: Scope;
  plugin: string | undefined;
  children: ReactNode;
}

/** Provides the scope again with a plugin's name, which the contributors below then take. */
export function PluginScope({ scope, plugin, children }: PluginScopeProps): ReactElement {
  const named = useMemo(() => ({ ...scope, plugin }), [scope, plugin]);
  return useHostProvider(named, children);
}

/** Content belongs to its own plugin and not to its outlet's, and so does what it contributes. */
export const plugins: Feature = (next) => ({
  renderContent(view, content) {
    const { scope } = view.settings;
    const { plugin } = view.contribution;
    // A portal's content is in its contributor's tree already.
    if (plugin === scope.plugin || view.isInPortal) return next.renderContent(view, content);
    return (
      <PluginScope scope={scope} plugin={plugin}>
        {next.renderContent(view, content)}
      </PluginScope>
    );
  },
});
