'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useHostProvider } from '../../react/provider/use-host-provider.js';
import { usableScopeOf, useNearestHost } from '../../react/provider/use-host.js';
import type { Scope } from '../../react/scope.js';
import type { Feature, PlacedBy } from '../../react/seam.js';
import { Subscribable } from '../../shared/subscribable.js';

/** Content belongs to its own plugin and not to its outlet's, and so does what it contributes. */
export const plugins: Feature = (next) => ({
  useProvider(scope, props) {
    const [loadingPlugins] = useState(() => new Subscribable(0));
    return next.useProvider({ ...scope, loadingPlugins }, props);
  },

  renderContent(view, content) {
    const { contribution, settings, isInPortal, placedBy } = view;
    // A portal's content is in its contributor's tree already.
    const isInOwnScope =
      isInPortal || (placedBy === 'the outlet' && contribution.plugin === settings.scope.plugin);
    if (isInOwnScope) return next.renderContent(view, content);
    // Inside the Suspense boundary. Around it, a new context above would cost HTML that is waiting.
    const call = (
      <OwnScope plugin={contribution.plugin} outletScope={settings.scope} placedBy={placedBy}>
        {content.call}
      </OwnScope>
    );
    return next.renderContent(view, { ...content, call });
  },
});

interface OwnScopeProps {
  plugin: string | undefined;
  outletScope: Scope;
  placedBy: PlacedBy;
  children: ReactNode;
}

/** Provides the scope again with the owner's name, which the contributors below then take. */
function OwnScope({ plugin, outletScope, placedBy, children }: OwnScopeProps): ReactElement {
  const nearest = usableScopeOf(useNearestHost());
  // The app may have put the element in a scope of its own, or outside every provider.
  const around = (placedBy !== 'a portal' && nearest) || outletScope;
  const scope = useMemo(() => ({ ...around, plugin }), [around, plugin]);
  return useHostProvider(around.plugin === plugin ? around : scope, children);
}
