import { useContext } from 'react';
import { Scheme } from './scheme.js';

const STEPS = [
  ['Contributor', 'useSlot hands over its callback when React commits.'],
  ['Registry', 'Finds the slot by its name.'],
  ['Sorted multimap', 'Sorts it by order, then by mount time.'],
  ['Snapshot', 'Settles ids and anchors, once per commit.'],
  ['Outlet', 'Calls it with its props, before the paint.'],
];

/** A contribution's way to the outlet. */
export function Diagram() {
  return (
    <div className={`stage diagram sb-unstyled ${useContext(Scheme)}`}>
      <ol aria-label="A contribution's way to the outlet">
        {STEPS.map(([name, job]) => (
          <li key={name} className="card">
            <strong>{name}</strong>
            <small>{job}</small>
          </li>
        ))}
      </ol>
    </div>
  );
}
