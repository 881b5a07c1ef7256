import { use, useState, ViewTransition } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

// `ViewTransition` needs React 19.3 or later.
const FORECASTS = { Lisbon: 'Sunny, 21°', Oslo: 'Snow, −4°' };
type City = keyof typeof FORECASTS;

// The pause stands in for a slow network.
const load = (city: City) =>
  new Promise<string>((resolve) => setTimeout(() => resolve(`${city}: ${FORECASTS[city]}`), 500));

function Forecast({ report }: { report: Promise<string> | string }) {
  return <strong>{typeof report === 'string' ? report : use(report)}</strong>;
}

function Cities({ onPick }: { onPick(): void }) {
  const [report, setReport] = useState<Promise<string> | string>('Pick a city');
  function pick(city: City) {
    setReport(load(city));
    onPick();
  }
  return (
    <div className="row">
      {(Object.keys(FORECASTS) as City[]).map((city) => (
        <button key={city} onClick={() => pick(city)}>
          {city}
        </button>
      ))}
      <Fill slot="weather">
        <Forecast report={report} />
      </Fill>
    </div>
  );
}

/** The first text arrives in a transition too, which is not counted. */
function Panel({ isCounting }: { isCounting: boolean }) {
  const [fades, setFades] = useState(0);
  return (
    <>
      <ViewTransition onUpdate={() => setFades((count) => count + Number(isCounting))}>
        <div className="card" role="status">
          <Slot name="weather" transition loadingFallback="Loading…" />
        </div>
      </ViewTransition>
      <small>View transitions: {fades}</small>
    </>
  );
}

export function WeatherTransition() {
  const [hasPicked, setHasPicked] = useState(false);
  return (
    <SlotProvider>
      <div className="stack">
        <Cities onPick={() => setHasPicked(true)} />
        <Panel isCounting={hasPicked} />
      </div>
    </SlotProvider>
  );
}
