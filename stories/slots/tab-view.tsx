import { useState } from 'react';
import type { OutletEntry } from 'react-ordered-slots';

/** An `id` stays the same when a plugin wraps the tab, which `key` does not. */
const identify = ({ id, key }: OutletEntry) => id ?? key;

/** One tab per entry, titled by its `meta`. Only the chosen entry is rendered. */
export function TabView({ entries }: { entries: OutletEntry<{ title: string }>[] }) {
  const [choice, setChoice] = useState<unknown>();
  const chosen = entries.find((entry) => identify(entry) === choice) ?? entries[0]!;
  return (
    <>
      <div className="row" role="tablist">
        {entries.map((entry) => (
          <button
            key={entry.key}
            role="tab"
            aria-selected={entry === chosen}
            onClick={() => setChoice(identify(entry))}
          >
            {entry.meta?.title}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={chosen.meta?.title}>
        {chosen.element}
      </div>
    </>
  );
}
