import { useState } from 'react';
import type { OutletEntry } from 'react-ordered-slots';

/** One tab per entry, titled by its `meta`. Only the chosen entry is rendered. */
export function TabView({ entries }: { entries: OutletEntry<{ title: string }>[] }) {
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = entries.find((entry) => entry.key === chosenKey) ?? entries[0]!;
  return (
    <>
      <div className="row" role="tablist">
        {entries.map(({ key, meta }) => (
          <button
            key={key}
            role="tab"
            aria-selected={key === chosen.key}
            onClick={() => setChosenKey(key)}
          >
            {meta?.title}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={chosen.meta?.title}>
        {chosen.element}
      </div>
    </>
  );
}
