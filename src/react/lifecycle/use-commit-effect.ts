'use client';

import { useLayoutEffect } from 'react';
import { hasDocument } from '../../shared/has-document.js';
import { IS_REACT_18 } from './react-versions.js';
import { useIsServerPass } from './use-is-server-pass.js';

const useLayoutEffectOffServer: typeof useLayoutEffect = (effect, dependencies) => {
  const isOnServer = useIsServerPass() && !hasDocument();
  // eslint-disable-next-line react-hooks/rules-of-hooks, react-hooks/exhaustive-deps -- the server renders once
  if (!isOnServer) useLayoutEffect(effect, dependencies);
};

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useCommitEffect: typeof useLayoutEffect = /* @__PURE__ */ (() =>
  IS_REACT_18 && !hasDocument() ? useLayoutEffectOffServer : useLayoutEffect)();
