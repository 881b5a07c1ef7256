'use client';

import { useLayoutEffect } from 'react';
import { IS_REACT_18 } from './react-versions.js';
import { useIsServerPass } from './use-is-server-pass.js';

const useLayoutEffectOffServer: typeof useLayoutEffect = (effect, dependencies) => {
  // Hydration has a `window`. A terminal renderer has none, but is never in a server pass.
  const isOnServer = useIsServerPass() && typeof window === 'undefined';
  // eslint-disable-next-line react-hooks/rules-of-hooks, react-hooks/exhaustive-deps -- the server renders once
  if (!isOnServer) useLayoutEffect(effect, dependencies);
};

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useCommitEffect: typeof useLayoutEffect = /* @__PURE__ */ (() =>
  IS_REACT_18 && typeof window === 'undefined' ? useLayoutEffectOffServer : useLayoutEffect)();
