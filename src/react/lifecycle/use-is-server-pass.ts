'use client';

import { useSyncExternalStore } from 'react';

const nothing = (): void => {};
const subscribeToNothing = (): (() => void) => nothing;

/** Whether this render makes server HTML, or hydrates it. */
export function useIsServerPass(): boolean {
  let isServerPass = false;
  // Both snapshots are `undefined`: different ones would force a second render after hydration.
  /* eslint-disable react-hooks/immutability -- React calls it during this very render */
  useSyncExternalStore(subscribeToNothing, nothing, () => {
    isServerPass = true;
  });
  /* eslint-enable react-hooks/immutability */
  return isServerPass;
}
