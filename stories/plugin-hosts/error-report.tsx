import { useState } from 'react';
import { Fill, PluginBoundary, Slot, SlotProvider, usePluginName } from 'react-ordered-slots';

/** A host's own component. It knows which plugin renders it. */
const Signature = () => <small>From {usePluginName()}</small>;

function Chart({ isBroken }: { isBroken: boolean }) {
  if (isBroken) throw new Error('The chart has no data.');
  return <Signature />;
}

/** Each browser has its own format: "at Chart (…)" or "Chart@…". */
const innermostOf = (stack = '') => /^\s*(?:at )?(\w+)/.exec(stack)?.[1];

export function ErrorReport() {
  const [isBroken, setIsBroken] = useState(false);
  const [report, setReport] = useState('');
  return (
    <SlotProvider
      errorFallback={<span className="bad">Crashed</span>}
      onError={(_, { plugin, componentStack }) =>
        setReport(`${plugin} failed in ${innermostOf(componentStack)}`)
      }
    >
      <div className="card row">
        <label>
          <input type="checkbox" checked={isBroken} onChange={() => setIsBroken(!isBroken)} />
          Break the chart
        </label>
        <Slot name="panel" />
        <span className="push" role="status">
          {report}
        </span>
      </div>
      <PluginBoundary name="sales">
        <Fill slot="panel">
          <Chart isBroken={isBroken} />
        </Fill>
      </PluginBoundary>
    </SlotProvider>
  );
}
