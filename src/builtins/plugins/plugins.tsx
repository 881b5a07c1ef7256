'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import type { Contribution } from '../../protocol/store.js';
import { useHost } from '../../react/provider/use-host.js';
import { useHostProvider } from '../../react/provider/use-provider.js';
import type { Scope } from '../../react/scope.js';
import type { Feature } from '../../react/seam.js';
import { Subscribable } from '../../shared/subscribable.js';

/** Content belongs to its own plugin and not to its outlet's, and so does what it contributes. */
export const plugins: Feature = (next) => ({
  useProvider(scope, props) {
    const [loadingPlugins] = useState(() => new Subscribable(0));
    return next.useProvider({ ...scope, loadingPlugins }, props);
  },

  renderContent(view, content) {
    const { contribution, settings, isInPortal } = view;
    const element = next.renderContent(view, content);
    // A portal's content is in its contributor's tree already.
    if (contribution.plugin === settings.scope.plugin || isInPortal) return element;
    return <ContentOfPlugin contribution={contribution}>{element}</ContentOfPlugin>;
  },
});

/** Provides the scope again with a plugin's name, which the contributors below then take. */
function ContentOfPlugin(props: { contribution: Contribution; children: ReactNode }): ReactElement {
  const { plugin } = props.contribution;
  const scope = useHost('Slot').scope as Scope;
  const named = useMemo(() => ({ ...scope, plugin }), [scope, plugin]);
  return useHostProvider(named, props.children);
}
