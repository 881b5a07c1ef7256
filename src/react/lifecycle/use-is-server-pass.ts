'use client';

import { useInsertionEffect, useRef, useSyncExternalStore } from 'react';
import { IS_REACT_18 } from './react-versions.js';

const nothing = (): void => {};
const subscribeToNothing = (): (() => void) => nothing;

function useReadsServerSnapshot(): boolean {
  let readsServerSnapshot = false;
  // Both snapshots are `undefined`: different ones would force a second render after hydration.
  /* eslint-disable react-hooks/immutability -- React calls it during this very render */
  useSyncExternalStore(subscribeToNothing, nothing, () => {
    readsServerSnapshot = true;
  });
  /* eslint-enable react-hooks/immutability */
  return readsServerSnapshot;
}

/** React 18 reads the browser's snapshot once a hydrating component has set state in its render. */
function useFirstAnswerUntilCommit(): boolean {
  const isServerPass = useRef(useReadsServerSnapshot());
  useInsertionEffect(() => {
    isServerPass.current = false;
  }, []);
  // eslint-disable-next-line react-hooks/refs -- only the first commit writes it
  return isServerPass.current;
}

/** Whether this render makes server HTML, or hydrates it. */
export const useIsServerPass: () => boolean = IS_REACT_18
  ? useFirstAnswerUntilCommit
  : useReadsServerSnapshot;

/** The same, but the component renders again once it has hydrated. */
export function useAwaitsHydration(): boolean {
  return useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
}
