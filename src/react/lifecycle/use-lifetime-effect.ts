'use client';

import { useEffect, useInsertionEffect, version } from 'react';

function useBothEffects(effect: () => () => void, dependencies: unknown[]): void {
  /* eslint-disable react-hooks/exhaustive-deps -- the caller's list is the one to check */
  useInsertionEffect(effect, dependencies);
  useEffect(effect, dependencies);
  /* eslint-enable react-hooks/exhaustive-deps */
}

/**
 * An effect that lasts until its component unmounts, through any time that it is hidden. It may not
 * set state, and must be safe to start and to end twice over.
 *
 * Before 19.2, React skips an insertion effect's clean-up in a component that unmounts while it is
 * hidden. It runs a passive one's, and has no Activity that would run it earlier.
 */
export const useLifetimeEffect: typeof useBothEffects = /* @__PURE__ */ (() =>
  /^(18|19\.[01])\./.test(version) ? useBothEffects : useInsertionEffect)();
