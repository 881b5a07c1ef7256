import { lazy, useState } from 'react';
import { Fill, useSlot, type SlotRegistry } from 'react-ordered-slots';
import { ContextMenu, Sidebar, StatusBar, Toolbar, type EditorProps } from './slots.js';

const WORDS = new Intl.Segmenter(undefined, { granularity: 'word' });
const countWords = (text: string) =>
  [...WORDS.segment(text)].filter(({ isWordLike }) => isWordLike).length;

export function Basics() {
  const [saves, setSaves] = useState(0);
  useSlot(Toolbar, () => <button onClick={() => setSaves(saves + 1)}>Save</button>, {
    id: 'save',
    order: 10,
    meta: { title: 'Save' },
  });
  useSlot(Toolbar, ({ setText }) => <button onClick={() => setText('')}>Clear</button>, {
    id: 'clear',
    order: 90,
    meta: { title: 'Clear' },
  });
  useSlot(
    Toolbar,
    ({ text, setText }) => <button onClick={() => setText(text.trim())}>Trim</button>,
    {
      id: 'trim',
      order: 95,
      meta: { title: 'Trim' },
    },
  );
  useSlot(StatusBar, ({ text }) => <span>{countWords(text)} words</span>, {
    id: 'words',
  });
  useSlot(Sidebar, () => <small>Saved {saves} times.</small>, {
    id: 'history',
    order: 20,
    meta: { title: 'History' },
  });
  return null;
}

export function Outline() {
  const addHeading = ({ text, setText }: EditorProps) => (
    <button onClick={() => setText(`${text}\n\n# New section`)}>Add heading</button>
  );
  useSlot(Toolbar, addHeading, { id: 'heading', after: 'save', meta: { title: 'Add heading' } });
  useSlot(ContextMenu, addHeading, { id: 'heading' });
  return (
    <Fill slot={Sidebar} id="outline" order={10} meta={{ title: 'Outline' }}>
      {({ text }) => (
        <ul className="list">
          {text.match(/(?<=^# ).+/gm)?.map((title, index) => (
            <li key={index}>{title}</li>
          ))}
        </ul>
      )}
    </Fill>
  );
}

/** Replaces the Save button, and inherits its place. */
export function CloudSave() {
  const [synced, setSynced] = useState<string>();
  useSlot(
    Toolbar,
    ({ text }) => (
      <button className="primary" onClick={() => setSynced(text)}>
        {text === synced ? 'Synced' : 'Save to cloud'}
      </button>
    ),
    { id: 'save', priority: 1, meta: { title: 'Save to cloud' } },
  );
  return null;
}

/** Wraps whichever Save button there is, and keeps its title. */
export function SizeBadge() {
  useSlot(
    Toolbar,
    ({ text }, { replaced }) => (
      <span className="ring">
        {replaced}
        <span className="chip">{text.length} B</span>
      </span>
    ),
    { id: 'save', priority: 2, inheritMeta: true },
  );
  return null;
}

// The pause stands in for a slow network.
const ReadingTime = lazy(() =>
  new Promise((resolve) => setTimeout(resolve, 800)).then(() => import('./reading-time.js')),
);

/** A plugin with no component of its own. */
export function activateReadingTime(registry: SlotRegistry) {
  registry.add(StatusBar, ({ text }) => <ReadingTime text={text} />, {
    id: 'reading-time',
    order: 10,
  });
}

/** Its button crashes. Its menu command, and everything else, still works. */
export function activateShout(registry: SlotRegistry) {
  registry.add(
    ContextMenu,
    ({ text, setText }) => <button onClick={() => setText(text.toUpperCase())}>Upper case</button>,
    { id: 'shout' },
  );
  registry.add(
    Toolbar,
    () => {
      throw new Error('This button has a bug.');
    },
    { id: 'shout', order: 50, meta: { title: 'Shout' } },
  );
}

/** A press on its button crashes the plugin's own component. */
export function Spelling() {
  const [isChecking, setIsChecking] = useState(false);
  if (isChecking) throw new Error('The dictionary is missing.');
  return (
    <Fill slot={StatusBar} id="spelling" order={5}>
      {({ focusText }) => (
        <button
          onClick={() => {
            focusText();
            setIsChecking(true);
          }}
        >
          Check spelling
        </button>
      )}
    </Fill>
  );
}
