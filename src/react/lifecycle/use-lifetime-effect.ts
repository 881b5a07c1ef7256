'use client';

import { useEffect, useInsertionEffect } from 'react';

/**
 * An effect that lasts until its component unmounts, through any time that it is hidden. It may not
 * set state, and must be safe to start and to end twice over.
 *
 * A renderer without Activity skips an insertion effect's clean-up in a component that unmounts
 * while it is hidden. It does run a passive effect's, which only Activity would run too early.
 */
export function useLifetimeEffect(
  supportsActivity: boolean,
  effect: () => () => void,
  dependencies: unknown[],
): void {
  /* eslint-disable react-hooks/exhaustive-deps -- the caller's list is the one to check */
  useInsertionEffect(effect, dependencies);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- a component's renderer never changes
  if (!supportsActivity) useEffect(effect, dependencies);
  /* eslint-enable react-hooks/exhaustive-deps */
}
