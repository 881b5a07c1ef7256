import type { ReactNode } from 'react';

/** Calls a function when React reaches this element, and renders what it returns. */
export function Run({ run }: { run: () => ReactNode }): ReactNode {
  return run();
}
