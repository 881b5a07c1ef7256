'use client';

import { useEffect, useLayoutEffect, version } from 'react';

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useCommitEffect: typeof useLayoutEffect = /* @__PURE__ */ (() =>
  typeof window === 'undefined' && version.startsWith('18.') ? useEffect : useLayoutEffect)();
