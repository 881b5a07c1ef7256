'use client';

import { useEffect, useLayoutEffect } from 'react';
import { IS_REACT_18 } from './is-react-18.js';

/** `useLayoutEffect`, without the warning that React 18 gives for it on the server. */
export const useCommitEffect: typeof useLayoutEffect = /* @__PURE__ */ (() =>
  typeof window === 'undefined' && IS_REACT_18 ? useEffect : useLayoutEffect)();
