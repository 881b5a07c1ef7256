import { useSlotEntries, type SlotOverride } from 'react-ordered-slots';
import { Toolbar } from './slots.js';

interface CustomizerProps {
  overrides: SlotOverride[];
  onChange(overrides: SlotOverride[]): void;
}

/** Lets the visitor reorder and hide the toolbar's buttons. All that it keeps is `overrides`. */
export function Customizer({ overrides, onChange }: CustomizerProps) {
  const shown = useSlotEntries(Toolbar).map((entry) => String(entry.id));
  const hidden = overrides.filter(({ enabled }) => enabled === false).map(({ id }) => String(id));

  function change(changes: Omit<SlotOverride, 'slot'>[]) {
    const byId = new Map(overrides.map((override) => [override.id, override]));
    for (const each of changes) byId.set(each.id, { slot: Toolbar, ...byId.get(each.id), ...each });
    onChange([...byId.values()]);
  }

  function move(from: number, to: number) {
    if (from < 0 || to < 0 || to >= shown.length) return;
    const ids = [...shown];
    ids.splice(to, 0, ...ids.splice(from, 1));
    change(ids.map((id, order) => ({ id, order })));
  }

  return (
    <div className="card customizer">
      <div>
        <h2>Your toolbar</h2>
        <ul className="list">
          {[...shown, ...hidden.filter((id) => !shown.includes(id))].map((id) => {
            const place = shown.indexOf(id);
            return (
              <li key={id}>
                <label>
                  <input
                    type="checkbox"
                    checked={place >= 0}
                    onChange={() => change([{ id, enabled: place < 0 }])}
                  />
                  {id}
                </label>
                {/* Not `disabled`, which would drop the focus when a button reaches the end. */}
                <button
                  className="push"
                  aria-label={`Move ${id} earlier`}
                  aria-disabled={place <= 0}
                  onClick={() => move(place, place - 1)}
                >
                  ↑
                </button>
                <button
                  aria-label={`Move ${id} later`}
                  aria-disabled={place < 0 || place === shown.length - 1}
                  onClick={() => move(place, place + 1)}
                >
                  ↓
                </button>
              </li>
            );
          })}
        </ul>
      </div>
      <section aria-label="Overrides">
        <h2>Overrides, as JSON</h2>
        <pre>
          {overrides.length
            ? `[\n${overrides.map((each) => `  ${JSON.stringify(each)}`).join(',\n')}\n]`
            : '[]'}
        </pre>
      </section>
    </div>
  );
}
