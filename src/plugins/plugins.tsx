'use client';

import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { useHost } from '../react/provider/use-host.js';
import { useHostProvider } from '../react/provider/use-provider.js';
import type { Feature, Parts, Scope } from '../react/seam.js';
import type { Contribution } from '../registry/contribution.js';
import { Subscribable } from '../shared/subscribable.js';

/** What `storeOf` gives an older copy of the package inside one plugin. */
export interface PluginStore {
  readonly plugin: string;
  readonly version: number;
}

declare module '../react/seam.js' {
  interface Scope {
    /** How many of the provider's `PluginBoundary`s have yet to load or crash. */
    readonly loadingPlugins?: Subscribable<number>;
    readonly pluginStore?: PluginStore | undefined;
  }
}

declare module '../registry/contribution.js' {
  interface Contribution {
    pluginStore?: PluginStore | undefined;
  }
}

/** An older host keeps one plugin's store in the scope of another's content, hence the name's test. */
export const storeOf: Parts['storeOf'] = ({ store, plugin, pluginStore }) =>
  pluginStore && pluginStore.plugin === plugin ? pluginStore : store;

/** Content belongs to its own plugin and not to its outlet's, and so does what it contributes. */
export const plugins: Feature = (next) => ({
  storeOf,

  useProvider(scope, props) {
    const [loadingPlugins] = useState(() => new Subscribable(0));
    return next.useProvider({ ...scope, loadingPlugins }, props);
  },

  createContributor(scope, slot, key) {
    const contributor = next.createContributor(scope, slot, key);
    if (scope.pluginStore) contributor.contribution.pluginStore = scope.pluginStore;
    return contributor;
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
  const { plugin, pluginStore } = props.contribution;
  const scope = useHost('Slot').scope as Scope;
  // Not for a new `pluginStore`. The live contribution brings one while this may still be HTML.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  const named = useMemo(() => ({ ...scope, plugin, pluginStore }), [scope, plugin]);
  return useHostProvider(named, props.children);
}
