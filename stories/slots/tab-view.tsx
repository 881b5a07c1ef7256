import { useState } from 'react';
import type { OutletEntry, SlotEntry } from 'react-ordered-slots';
import { moveBetweenTabs } from '../tab-keys.js';

/** An `id` stays the same when a plugin wraps the tab, which `key` does not. */
const identify = ({ id, key }: OutletEntry) => id ?? key;

/** A stored layout can put anything in `meta`, whatever its type says. */
export function titleOf({ id, meta }: SlotEntry<{ title: unknown }>): string {
  return typeof meta?.title === 'string' ? meta.title : String(id);
}

/** One tab per entry, titled by its `meta`. Only the chosen entry is rendered. */
export function TabView({ entries }: { entries: OutletEntry<{ title: string }>[] }) {
  const [choice, setChoice] = useState<unknown>();
  const chosen = entries.find((entry) => identify(entry) === choice) ?? entries[0]!;
  return (
    <>
      <div className="row" role="tablist" onKeyDown={moveBetweenTabs}>
        {entries.map((entry) => (
          <button
            key={entry.key}
            role="tab"
            tabIndex={entry === chosen ? 0 : -1}
            aria-selected={entry === chosen}
            onClick={() => setChoice(identify(entry))}
          >
            {titleOf(entry)}
          </button>
        ))}
      </div>
      <div role="tabpanel" aria-label={titleOf(chosen)}>
        {chosen.element}
      </div>
    </>
  );
}
