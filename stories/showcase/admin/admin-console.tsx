import { useEffect, useState } from 'react';
import { PluginBoundary, SlotProvider } from 'react-ordered-slots';
import { SlotOutlines } from 'react-ordered-slots/devtools';
import { MemoryRouter } from 'react-router';
import { fetchPlugins, type InstalledPlugin } from './installed-plugins.js';
import { Shell } from './shell.js';
import { CONTRACTS } from './slots.js';

/** @param path The address that it opens at. */
export function AdminConsole({ path = '/' }) {
  const [plugins, setPlugins] = useState<InstalledPlugin[]>();
  useEffect(() => void fetchPlugins().then(setPlugins), []);
  const [hasOutlines, setHasOutlines] = useState(false);
  return (
    <MemoryRouter initialEntries={[path]}>
      <SlotOutlines enabled={hasOutlines}>
        <SlotProvider contracts={CONTRACTS} ties="tree">
          <div className="stack">
            <Shell pluginNames={plugins?.map(({ name }) => name)} />
            <label>
              <input
                type="checkbox"
                checked={hasOutlines}
                onChange={() => setHasOutlines(!hasOutlines)}
              />
              Outline the outlets
            </label>
          </div>
          {plugins?.map(({ name, Plugin }) => (
            <PluginBoundary key={name} name={name}>
              <Plugin />
            </PluginBoundary>
          ))}
        </SlotProvider>
      </SlotOutlines>
    </MemoryRouter>
  );
}
