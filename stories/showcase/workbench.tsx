import { useState } from 'react';
import { SlotProvider, type SlotOverride } from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { Customizer } from './customizer.js';
import { Editor } from './editor.js';
import { PluginLoader, type Plugin } from './plugin-loader.js';
import {
  activateReadingTime,
  activateShout,
  Basics,
  CloudSave,
  Outline,
  SizeBadge,
  Spelling,
} from './plugins.js';
import { Toolbar } from './slots.js';
import { useStoredLayout } from './use-stored-layout.js';

const PLUGINS: Plugin[] = [
  { name: 'Basics', Component: Basics },
  { name: 'Outline', Component: Outline },
  { name: 'Cloud save', note: 'replaces', Component: CloudSave },
  { name: 'Size badge', note: 'wraps', Component: SizeBadge },
  { name: 'Reading time', note: 'lazy', activate: activateReadingTime },
  { name: 'Spelling', note: 'crashes on use', Component: Spelling },
  { name: 'Shout', note: 'broken button', activate: activateShout },
];

/** Trim ships hidden, and a user can show it. */
const DEFAULTS: SlotOverride[] = [{ slot: Toolbar, id: 'trim', enabled: false }];

export function Workbench() {
  const { save, ...layout } = useStoredLayout();

  const [unloaded, setUnloaded] = useState(['Cloud save', 'Shout']);
  const toggle = (name: string) =>
    setUnloaded(
      unloaded.includes(name) ? unloaded.filter((each) => each !== name) : [...unloaded, name],
    );

  return (
    <SlotProvider
      defaultOverrides={DEFAULTS}
      overrides={layout.overrides}
      errorFallback={({ plugin }) => <small className="bad">{plugin} crashed</small>}
    >
      <div className="workbench">
        <div className="stack">
          <Editor />
          <fieldset className="row">
            <legend>Plugins</legend>
            {PLUGINS.map(({ name, note }) => (
              <label key={name}>
                <input
                  type="checkbox"
                  checked={!unloaded.includes(name)}
                  onChange={() => toggle(name)}
                />
                {note ? `${name} (${note})` : name}
              </label>
            ))}
          </fieldset>
          <Customizer {...layout} onChange={save} />
        </div>
        <SlotInspector theme="inherit" />
      </div>
      {PLUGINS.filter(({ name }) => !unloaded.includes(name)).map((plugin) => (
        <PluginLoader key={plugin.name} plugin={plugin} onUnload={() => toggle(plugin.name)} />
      ))}
    </SlotProvider>
  );
}
