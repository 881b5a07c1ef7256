import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { visibleText } from './components.js';

const nextTask = () => new Promise((resolve) => setImmediate(resolve));

/** Waits until `count` has stayed the same for some turns of React's scheduler, or throws. */
export async function untilQuiet(count = () => 0, maxTurns = 2000) {
  for (let turn = 0, quiet = 0, last; quiet < 8; turn++) {
    if (turn === maxTurns) throw new Error('It renders without end.');
    await nextTask();
    quiet = count() === last ? quiet + 1 : 0;
    last = count();
  }
}

/** A root that React schedules as it does in a browser. `act` hides loops, and makes others. */
export function createPlainRoot() {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  return {
    container,
    render: (element) => root.render(<StrictMode>{element}</StrictMode>),
    text: () => visibleText(container),
    close() {
      root.unmount();
      container.remove();
      globalThis.IS_REACT_ACT_ENVIRONMENT = true;
    },
  };
}

/** The same for one test, with its first element. */
export function renderWithoutAct(element) {
  const root = createPlainRoot();
  onTestFinished(root.close);
  root.render(element);
  return root;
}
