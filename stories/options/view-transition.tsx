import { use, useState, ViewTransition } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

// `ViewTransition` needs React 19.3 or later.
const FORECASTS = { Lisbon: 'Sunny, 21°', Oslo: 'Snow, −4°' };
type City = keyof typeof FORECASTS;

// The pause stands in for a slow network.
const load = (city: City) =>
  new Promise<string>((resolve) => setTimeout(() => resolve(`${city}: ${FORECASTS[city]}`), 500));

function Forecast({ report }: { report: Promise<string> }) {
  return <strong>{use(report)}</strong>;
}

function Cities() {
  const [report, setReport] = useState<Promise<string>>();
  return (
    <div className="row">
      {(Object.keys(FORECASTS) as City[]).map((city) => (
        <button key={city} onClick={() => setReport(load(city))}>
          {city}
        </button>
      ))}
      {report && (
        <Fill slot="weather">
          <Forecast report={report} />
        </Fill>
      )}
    </div>
  );
}

function Panel() {
  const [fades, setFades] = useState(0);
  return (
    <>
      <ViewTransition onUpdate={() => setFades((count) => count + 1)}>
        <div className="card" role="status">
          <Slot name="weather" transition fallback="Pick a city" loadingFallback="Loading…" />
        </div>
      </ViewTransition>
      <small>View transitions: {fades}</small>
    </>
  );
}

export function WeatherTransition() {
  return (
    <SlotProvider>
      <div className="stack">
        <Cities />
        <Panel />
      </div>
    </SlotProvider>
  );
}
