import { lazy, useState, type MouseEvent } from 'react';
import { Fill, Slot, SlotProvider } from 'react-ordered-slots';

const Forecast = lazy(async () => {
  await new Promise((resolve) => setTimeout(resolve, 1200));
  return {
    default: () => (
      <li>
        Forecast <span className="chip push">Sunny, 21°</span>
      </li>
    ),
  };
});

function Prices() {
  const [isBroken, setIsBroken] = useState(false);
  if (isBroken) throw new Error('The price feed is down.');
  return (
    <li>
      Prices{' '}
      <button className="push" data-leaves onClick={() => setIsBroken(true)}>
        Crash
      </button>
    </li>
  );
}

function Visits() {
  const [count, setCount] = useState(0);
  return (
    <li>
      Visits: {count}{' '}
      <button className="push" onClick={() => setCount(count + 1)}>
        Add one
      </button>
    </li>
  );
}

function keepFocus({ currentTarget, target }: MouseEvent<HTMLElement>) {
  if ((target as Element).matches('[data-leaves]')) currentTarget.focus();
}

export function ErrorAndLoading() {
  const [report, setReport] = useState('No errors so far.');
  return (
    <SlotProvider onError={(_, { slot, id }) => setReport(`onError: “${id}” failed in “${slot}”.`)}>
      <div className="stack">
        {/* Crash and Retry remove themselves, and would drop the focus. */}
        <ul className="card list" tabIndex={-1} onClick={keepFocus}>
          <Slot
            name="widgets"
            loadingFallback={
              <li>
                <small>Loading…</small>
              </li>
            }
            errorFallback={({ error, retry }) => (
              <li className="bad">
                {String(error)}{' '}
                <button className="push" data-leaves onClick={retry}>
                  Retry
                </button>
              </li>
            )}
          />
        </ul>
        <small role="status">{report}</small>
      </div>
      {widgets}
    </SlotProvider>
  );
}

// Made once: a new element would be a new callback, which gets another try by itself.
const widgets = (
  <>
    <Fill slot="widgets" id="visits">
      <Visits />
    </Fill>
    <Fill slot="widgets" id="prices">
      <Prices />
    </Fill>
    <Fill slot="widgets" id="forecast">
      <Forecast />
    </Fill>
  </>
);
