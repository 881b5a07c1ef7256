import {
  closestCenter,
  DndContext,
  KeyboardSensor,
  PointerSensor,
  useSensor,
  useSensors,
  type Announcements,
  type DragEndEvent,
  type UniqueIdentifier,
} from '@dnd-kit/core';
import {
  SortableContext,
  sortableKeyboardCoordinates,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable';
import {
  useSlotLayout,
  type LayoutEntry,
  type ParsedOverrides,
  type SlotOverride,
} from 'react-ordered-slots';
import { titleOf } from '../slots/tab-view.js';
import { Toolbar } from './slots.js';

interface CustomizerProps extends ParsedOverrides {
  onChange(overrides: SlotOverride[]): void;
}

/** Lets the visitor reorder and hide the toolbar's buttons. All that it keeps is `overrides`. */
export function Customizer({ overrides, problems, onChange }: CustomizerProps) {
  const { entries, move, setHidden, reset, edit } = useSlotLayout(Toolbar);
  // The toolbar's ids are strings, as dnd-kit needs them to be.
  const ids = entries.map(({ id }) => String(id));
  const sensors = useSensors(
    useSensor(PointerSensor),
    useSensor(KeyboardSensor, { coordinateGetter: sortableKeyboardCoordinates }),
  );

  function setAllHidden(hidden: boolean) {
    onChange(edit((draft) => entries.forEach(({ id }) => draft.setHidden(id, hidden))));
  }

  function drop({ active, over }: DragEndEvent) {
    if (over && over.id !== active.id) onChange(move(active.id, ids.indexOf(String(over.id))));
  }

  // By default, dnd-kit reads out the ids.
  const titleFor = (id: UniqueIdentifier) => titleOf(entries[ids.indexOf(String(id))]!);
  const placeOf = (id: UniqueIdentifier) => `place ${ids.indexOf(String(id)) + 1} of ${ids.length}`;
  const announcements: Announcements = {
    onDragStart: ({ active }) => `Picked up ${titleFor(active.id)}.`,
    onDragOver: ({ active, over }) =>
      `${titleFor(active.id)} is at ${placeOf((over ?? active).id)}.`,
    onDragEnd: ({ active, over }) =>
      `Put ${titleFor(active.id)} at ${placeOf((over ?? active).id)}.`,
    onDragCancel: ({ active }) => `Left ${titleFor(active.id)} where it was.`,
  };

  return (
    <div className="card customizer">
      <section aria-label="Your toolbar">
        <h2>Your toolbar</h2>
        <DndContext
          accessibility={{ announcements }}
          sensors={sensors}
          collisionDetection={closestCenter}
          onDragEnd={drop}
        >
          <SortableContext items={ids} strategy={verticalListSortingStrategy}>
            <ul className="list">
              {entries.map((entry) => (
                <Row
                  key={String(entry.id)}
                  entry={entry}
                  onToggle={() => onChange(setHidden(entry.id, !entry.hidden))}
                />
              ))}
            </ul>
          </SortableContext>
        </DndContext>
        <div className="row">
          <button onClick={() => setAllHidden(true)}>Hide all</button>
          <button onClick={() => setAllHidden(false)}>Show all</button>
          <button onClick={() => onChange(reset())}>Reset</button>
        </div>
      </section>
      <section aria-label="Overrides">
        <h2>Overrides, in localStorage</h2>
        <pre>
          {overrides.length
            ? `[\n${overrides.map((each) => `  ${JSON.stringify(each)}`).join(',\n')}\n]`
            : '[]'}
        </pre>
        {problems.map(({ message }) => (
          <p key={message} className="bad" role="alert">
            {message}
          </p>
        ))}
      </section>
    </div>
  );
}

function Row({ entry, onToggle }: { entry: LayoutEntry<{ title: string }>; onToggle(): void }) {
  const { setNodeRef, attributes, listeners, transform, transition } = useSortable({
    id: String(entry.id),
  });
  const title = titleOf(entry);
  return (
    <li ref={setNodeRef} style={{ transform: `translateY(${transform?.y ?? 0}px)`, transition }}>
      <label>
        <input type="checkbox" checked={!entry.hidden} onChange={onToggle} />
        {title}
      </label>
      <button
        className="push"
        style={{ cursor: 'grab', touchAction: 'none' }}
        aria-label={`Move ${title}`}
        {...attributes}
        {...listeners}
      >
        ↕
      </button>
    </li>
  );
}
