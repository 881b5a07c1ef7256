import { useState } from 'react';
import { SlotProvider, type SlotOverride } from 'react-ordered-slots';
import { SlotInspector } from 'react-ordered-slots/devtools';
import { Switches } from '../switches.js';
import { Customizer } from './customizer.js';
import { Editor } from './editor.js';
import { Basics, CloudSave, LazyReadingTime, Outline, Shout, SizeBadge } from './plugins.js';

const plugins = {
  Basics: <Basics />,
  Outline: <Outline />,
  'Cloud save (replaces)': <CloudSave />,
  'Size badge (wraps)': <SizeBadge />,
  'Reading time (lazy)': <LazyReadingTime />,
  'Shout (crashes)': <Shout />,
};

export function Workbench() {
  const [overrides, setOverrides] = useState<SlotOverride[]>([]);
  return (
    <SlotProvider
      overrides={overrides}
      errorFallback={<small className="bad">A plugin crashed</small>}
    >
      <div className="workbench">
        <div className="stack">
          <Editor />
          <Switches
            legend="Plugins"
            of={plugins}
            off={['Cloud save (replaces)', 'Shout (crashes)']}
          />
          <Customizer overrides={overrides} onChange={setOverrides} />
        </div>
        <SlotInspector theme="inherit" />
      </div>
    </SlotProvider>
  );
}
