import { useState } from 'react';
import {
  equalBy,
  identity,
  ignoreCase,
  structural,
  useDedupe,
  type EqualityComparer,
} from 'react-ordered-slots';

interface Tag {
  name: string;
  colour: string;
}

const tags: Tag[] = [
  { name: 'react', colour: 'blue' },
  { name: 'react', colour: 'blue' },
  { name: 'react', colour: 'teal' },
  { name: 'React', colour: 'blue' },
  { name: 'slots', colour: 'teal' },
];

const comparers: Record<string, EqualityComparer<Tag>> = {
  identity,
  structural,
  'equalBy(name)': equalBy((tag) => tag.name),
  'equalBy(name, ignoreCase)': equalBy((tag) => tag.name, ignoreCase),
};

export function Dedupe() {
  const [choice, setChoice] = useState('structural');
  const unique = useDedupe(tags, { comparer: comparers[choice] });
  return (
    <div className="stack">
      <label>
        Comparer
        <select value={choice} onChange={(event) => setChoice(event.target.value)}>
          {Object.keys(comparers).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      </label>
      <ul className="card list">
        {tags.map((tag, index) => (
          <li key={index}>
            <code>{JSON.stringify(tag)}</code>
            {unique.includes(tag) ? (
              <span className="chip push">kept</span>
            ) : (
              <small className="push">duplicate</small>
            )}
          </li>
        ))}
      </ul>
    </div>
  );
}
